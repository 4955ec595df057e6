/** Opens terminal views. */
@NonNullByDefault
package org.afterglow.ui.terminal;

import org.eclipse.jdt.annotation.NonNullByDefault;
