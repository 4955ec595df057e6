/** Keeps the pages of all terminals in the workspace. */
@NonNullByDefault
package org.afterglow.ui.plot.internal.keep;

import org.eclipse.jdt.annotation.NonNullByDefault;
