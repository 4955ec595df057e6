/** The plot history on disk. docs/history.md gives the format. */
@NonNullByDefault
package org.afterglow.emulation.internal.archive;

import org.eclipse.jdt.annotation.NonNullByDefault;
