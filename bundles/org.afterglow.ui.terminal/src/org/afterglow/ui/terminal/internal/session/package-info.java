/** What a terminal is doing, and what is stored so that it comes back after a restart. */
@NonNullByDefault
package org.afterglow.ui.terminal.internal.session;

import org.eclipse.jdt.annotation.NonNullByDefault;
