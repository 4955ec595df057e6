/**
 * A terminal's connections in the view: choosing them, their messages and questions, and recording.
 */
@NonNullByDefault
package org.afterglow.ui.terminal.internal.connect;

import org.eclipse.jdt.annotation.NonNullByDefault;
