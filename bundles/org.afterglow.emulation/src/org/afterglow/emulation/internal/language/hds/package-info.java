/**
 * The design that Human Designed Systems' terminals share: devices, pages of memory, windows and
 * fields. Section numbers are those of the Concept 108's manual.
 */
@NonNullByDefault
package org.afterglow.emulation.internal.language.hds;

import org.eclipse.jdt.annotation.NonNullByDefault;
