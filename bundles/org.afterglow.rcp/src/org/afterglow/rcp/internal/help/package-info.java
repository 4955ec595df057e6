/** The Help menu: the manual and the list of keys. */
@NonNullByDefault
package org.afterglow.rcp.internal.help;

import org.eclipse.jdt.annotation.NonNullByDefault;
