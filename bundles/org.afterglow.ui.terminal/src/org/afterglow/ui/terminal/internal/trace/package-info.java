/** The Trace view: what passes on a terminal's line, by name. */
@NonNullByDefault
package org.afterglow.ui.terminal.internal.trace;

import org.eclipse.jdt.annotation.NonNullByDefault;
