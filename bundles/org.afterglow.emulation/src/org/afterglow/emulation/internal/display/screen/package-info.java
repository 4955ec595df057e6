/** Display memory, windows on it, and the operations that edit them. */
@NonNullByDefault
package org.afterglow.emulation.internal.display.screen;

import org.eclipse.jdt.annotation.NonNullByDefault;
