/** What the VT220, VT320 and VT420 add to the VT102, as xterm has it. */
@NonNullByDefault
package org.afterglow.emulation.internal.language.vt420;

import org.eclipse.jdt.annotation.NonNullByDefault;
