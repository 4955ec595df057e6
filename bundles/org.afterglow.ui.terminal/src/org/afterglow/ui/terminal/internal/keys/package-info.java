/** The keys that a PC keyboard lacks, and the key click. */
@NonNullByDefault
package org.afterglow.ui.terminal.internal.keys;

import org.eclipse.jdt.annotation.NonNullByDefault;
