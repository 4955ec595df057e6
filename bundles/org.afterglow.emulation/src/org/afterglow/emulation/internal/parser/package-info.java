/** Bytes to ANSI syntax, and the table that maps syntax to operations. */
@NonNullByDefault
package org.afterglow.emulation.internal.parser;

import org.eclipse.jdt.annotation.NonNullByDefault;
