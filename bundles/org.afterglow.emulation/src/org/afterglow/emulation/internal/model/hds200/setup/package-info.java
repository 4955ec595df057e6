/** The Setup Lines of the HDS200, as the first pages of its Pocket Reference Guide show them. */
@NonNullByDefault
package org.afterglow.emulation.internal.model.hds200.setup;

import org.eclipse.jdt.annotation.NonNullByDefault;
