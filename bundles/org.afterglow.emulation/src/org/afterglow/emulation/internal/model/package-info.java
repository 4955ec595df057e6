/** The registry of models. Each model is a package below this one. */
@NonNullByDefault
package org.afterglow.emulation.internal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
