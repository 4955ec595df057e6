/** Recovers a host's codes from a plot file that was compressed, re-encoded or logged. */
@NonNullByDefault
package org.afterglow.emulation.internal.file;

import org.eclipse.jdt.annotation.NonNullByDefault;
