/** Editors for settings, built from their declarations. */
@NonNullByDefault
package org.afterglow.ui.common.fields;

import org.eclipse.jdt.annotation.NonNullByDefault;
