/**
 * What later terminals and emulators added to the 4014: colours, erasing, filled areas and richer
 * reports.
 */
@NonNullByDefault
package org.afterglow.emulation.internal.language.tekplus;

import org.eclipse.jdt.annotation.NonNullByDefault;
