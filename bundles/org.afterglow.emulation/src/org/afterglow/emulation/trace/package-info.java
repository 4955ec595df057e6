/** What passes between a terminal and its host, by name. */
@NonNullByDefault
package org.afterglow.emulation.trace;

import org.eclipse.jdt.annotation.NonNullByDefault;
