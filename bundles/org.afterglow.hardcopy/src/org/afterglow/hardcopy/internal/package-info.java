/** One writer for each format. */
@NonNullByDefault
package org.afterglow.hardcopy.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
