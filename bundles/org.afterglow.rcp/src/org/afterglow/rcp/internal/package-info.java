/** The stand-alone application: its window, menus and perspective. */
@NonNullByDefault
package org.afterglow.rcp.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
