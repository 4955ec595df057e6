/** What TM Terminal's API lacks, between the driver and Afterglow's own connectors. */
@NonNullByDefault
package org.afterglow.connection.internal.spi;

import org.eclipse.jdt.annotation.NonNullByDefault;
