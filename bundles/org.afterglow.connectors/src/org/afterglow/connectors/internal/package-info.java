/**
 * Afterglow's TM Terminal connectors. They know TM Terminal's API, and nothing else of Afterglow.
 */
@NonNullByDefault
package org.afterglow.connectors.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
