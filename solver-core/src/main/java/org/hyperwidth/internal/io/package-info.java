/** Bytes in and out: decoding, positions in a text, and files written atomically. Internal. */
@NullMarked
package org.hyperwidth.internal.io;

import org.jspecify.annotations.NullMarked;
