/**
 * The parts that a model's own set-up screens are made of. The screens keep no values: they name
 * the declared settings by their keys.
 */
@NonNullByDefault
package org.afterglow.emulation.internal.setupmode;

import org.eclipse.jdt.annotation.NonNullByDefault;
