/** The Selanar HiREZ 100XL. Section numbers are those of its manual. */
@NonNullByDefault
package org.afterglow.emulation.internal.model.hirez;

import org.eclipse.jdt.annotation.NonNullByDefault;
