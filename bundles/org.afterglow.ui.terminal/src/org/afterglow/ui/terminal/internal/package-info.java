/** The terminal view. */
@NonNullByDefault
package org.afterglow.ui.terminal.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
