/**
 * The preference pages, the Set-Up dialog, and the store behind the terminals' non-volatile memory.
 */
@NonNullByDefault
package org.afterglow.ui.setup.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
