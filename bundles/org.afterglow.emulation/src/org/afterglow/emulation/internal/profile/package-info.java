/** Profiles as they are stored and exported, for the workbench and the command line alike. */
@NonNullByDefault
package org.afterglow.emulation.internal.profile;

import org.eclipse.jdt.annotation.NonNullByDefault;
