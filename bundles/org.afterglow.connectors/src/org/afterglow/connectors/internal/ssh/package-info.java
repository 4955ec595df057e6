/** The SSH connector, on Apache MINA SSHD, with the files of OpenSSH. */
@NonNullByDefault
package org.afterglow.connectors.internal.ssh;

import org.eclipse.jdt.annotation.NonNullByDefault;
