/** Writing files safely, reading typed paths, and saying what went wrong. */
@NonNullByDefault
package org.afterglow.support.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
