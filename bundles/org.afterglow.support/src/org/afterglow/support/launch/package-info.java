/** What the command line hands to the workbench. */
@NonNullByDefault
package org.afterglow.support.launch;

import org.eclipse.jdt.annotation.NonNullByDefault;
