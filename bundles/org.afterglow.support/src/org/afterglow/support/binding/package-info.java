/** How an exported package reaches the code that implements it. */
@NonNullByDefault
package org.afterglow.support.binding;

import org.eclipse.jdt.annotation.NonNullByDefault;
