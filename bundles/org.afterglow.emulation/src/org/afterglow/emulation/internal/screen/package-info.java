/** Display memory, windows on it, and the operations that edit them. */
@NonNullByDefault
package org.afterglow.emulation.internal.screen;

import org.eclipse.jdt.annotation.NonNullByDefault;
