/** The Callan Unistar 100. Section numbers are those of its Users' Guide. */
@NonNullByDefault
package org.afterglow.emulation.internal.model.unistar;

import org.eclipse.jdt.annotation.NonNullByDefault;
