/** ReGIS, the graphics language of DEC's VT240 and VT340. */
@NonNullByDefault
package org.afterglow.emulation.internal.language.regis;

import org.eclipse.jdt.annotation.NonNullByDefault;
