/** What every model is built on: the devices it drives, and the contract it fulfils. */
@NonNullByDefault
package org.afterglow.emulation.internal.machine;

import org.eclipse.jdt.annotation.NonNullByDefault;
