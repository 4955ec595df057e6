/** The side of TM Terminal's API that a connector talks to. */
@NonNullByDefault
package org.afterglow.connection.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
