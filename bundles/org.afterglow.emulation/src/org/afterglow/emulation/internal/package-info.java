/** The terminal behind the API, and the list of models. */
@NonNullByDefault
package org.afterglow.emulation.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
