/**
 * The text that names a connection, on the command line, in a profile and among the recent ones.
 */
@NonNullByDefault
package org.afterglow.emulation.internal.address;

import org.eclipse.jdt.annotation.NonNullByDefault;
