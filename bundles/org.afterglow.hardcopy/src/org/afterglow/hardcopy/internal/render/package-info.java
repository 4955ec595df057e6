/** Turns a page's marks into strokes, and strokes into pixels. The plot view draws with it too. */
@NonNullByDefault
package org.afterglow.hardcopy.internal.render;

import org.eclipse.jdt.annotation.NonNullByDefault;
