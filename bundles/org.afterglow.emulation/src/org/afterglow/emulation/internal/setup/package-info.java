/** How settings are declared. */
@NonNullByDefault
package org.afterglow.emulation.internal.setup;

import org.eclipse.jdt.annotation.NonNullByDefault;
