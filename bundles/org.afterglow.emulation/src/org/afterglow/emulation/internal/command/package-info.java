/** Commands as declarations, and the trace that names them as they come. */
@NonNullByDefault
package org.afterglow.emulation.internal.command;

import org.eclipse.jdt.annotation.NonNullByDefault;
