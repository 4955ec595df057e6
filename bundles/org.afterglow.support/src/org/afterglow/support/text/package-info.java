/** Messages, decoding and escaping. */
@NonNullByDefault
package org.afterglow.support.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
