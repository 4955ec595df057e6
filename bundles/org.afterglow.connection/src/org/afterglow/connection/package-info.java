/** Joins a terminal to any TM Terminal connector, without showing TM Terminal's types. */
@NonNullByDefault
package org.afterglow.connection;

import org.eclipse.jdt.annotation.NonNullByDefault;
