/** Sixel graphics (VT330/VT340 Programmer Reference, volume 2, chapter 14), as xterm has them. */
@NonNullByDefault
package org.afterglow.emulation.internal.language.sixel;

import org.eclipse.jdt.annotation.NonNullByDefault;
