/** The plot view, the plot file editor and the export wizard. */
@NonNullByDefault
package org.afterglow.ui.plot.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
