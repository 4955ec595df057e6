/** Opens the plot view and plot files. */
@NonNullByDefault
package org.afterglow.ui.plot;

import org.eclipse.jdt.annotation.NonNullByDefault;
