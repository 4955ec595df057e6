/** Writes plot pages and text screens to files and printer formats. Needs no display. */
@NonNullByDefault
package org.afterglow.hardcopy;

import org.eclipse.jdt.annotation.NonNullByDefault;
