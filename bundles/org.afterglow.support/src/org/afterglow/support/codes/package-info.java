/** The codes on the line, by name. */
@NonNullByDefault
package org.afterglow.support.codes;

import org.eclipse.jdt.annotation.NonNullByDefault;
