/** What differs between Linux, macOS and Windows. */
@NonNullByDefault
package org.afterglow.support.platform;

import org.eclipse.jdt.annotation.NonNullByDefault;
