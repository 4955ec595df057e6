/** What a click on the text can open: URLs, the links of a host, and places in source files. */
@NonNullByDefault
package org.afterglow.ui.terminal.internal.links;

import org.eclipse.jdt.annotation.NonNullByDefault;
