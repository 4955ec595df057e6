/** The view of all kept pages. */
@NonNullByDefault
package org.afterglow.ui.plot.internal.history;

import org.eclipse.jdt.annotation.NonNullByDefault;
