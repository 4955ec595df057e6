/**
 * The text that names a connection, on the command line, in a profile and among the recent ones.
 */
@NonNullByDefault
package org.afterglow.support.address;

import org.eclipse.jdt.annotation.NonNullByDefault;
