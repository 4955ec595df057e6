/** The Concept 108 and APL8, with release 3 firmware. Section numbers are those of their manual. */
@NonNullByDefault
package org.afterglow.emulation.internal.model.concept;

import org.eclipse.jdt.annotation.NonNullByDefault;
