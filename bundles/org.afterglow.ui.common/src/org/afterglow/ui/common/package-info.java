/** What the terminal view, the plot view and the preference pages share. */
@NonNullByDefault
package org.afterglow.ui.common;

import org.eclipse.jdt.annotation.NonNullByDefault;
