/** The HDS200G and the HDS201G, after their Pocket Reference Guide. */
@NonNullByDefault
package org.afterglow.emulation.internal.model.hds200;

import org.eclipse.jdt.annotation.NonNullByDefault;
