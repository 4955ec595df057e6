/** SETUP A to E of the HiREZ 100XL. Section numbers are those of its manual. */
@NonNullByDefault
package org.afterglow.emulation.internal.model.hirez.setup;

import org.eclipse.jdt.annotation.NonNullByDefault;
