/** What the emulation's shared parts say to the user. */
@NonNullByDefault
package org.afterglow.emulation.internal.messages;

import org.eclipse.jdt.annotation.NonNullByDefault;
