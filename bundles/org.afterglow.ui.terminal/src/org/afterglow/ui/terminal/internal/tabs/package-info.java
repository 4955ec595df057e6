/** The terminals' tabs in the workbench: where they open, and which terminal each holds. */
@NonNullByDefault
package org.afterglow.ui.terminal.internal.tabs;

import org.eclipse.jdt.annotation.NonNullByDefault;
