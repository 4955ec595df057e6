/** Small helpers that Afterglow's own bundles share. */
@NonNullByDefault
package org.afterglow.emulation.internal.support;

import org.eclipse.jdt.annotation.NonNullByDefault;
