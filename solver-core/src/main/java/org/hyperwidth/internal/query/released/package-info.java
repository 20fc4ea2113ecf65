/**
 * Reads queries as release 1.0.0 did. Witnesses that it saved name those vertices, so nothing here
 * may change what it reads.
 */
@NullMarked
package org.hyperwidth.internal.query.released;

import org.jspecify.annotations.NullMarked;
