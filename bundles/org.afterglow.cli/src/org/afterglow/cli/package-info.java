/** The {@code afterglow} command. It runs on a plain class path; only {@code open} starts OSGi. */
@NonNullByDefault
package org.afterglow.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
