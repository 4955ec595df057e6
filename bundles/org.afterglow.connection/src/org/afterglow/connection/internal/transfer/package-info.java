/** Sending and receiving files: as they are, and by XMODEM and YMODEM. */
@NonNullByDefault
package org.afterglow.connection.internal.transfer;

import org.eclipse.jdt.annotation.NonNullByDefault;
