/** Bytes to ANSI syntax, and the table that maps syntax to operations. */
@NonNullByDefault
package org.afterglow.emulation.internal.syntax;

import org.eclipse.jdt.annotation.NonNullByDefault;
