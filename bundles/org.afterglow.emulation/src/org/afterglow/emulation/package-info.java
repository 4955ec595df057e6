/** Terminals, their models and the service that shares them. Needs only the JDK. */
@NonNullByDefault
package org.afterglow.emulation;

import org.eclipse.jdt.annotation.NonNullByDefault;
