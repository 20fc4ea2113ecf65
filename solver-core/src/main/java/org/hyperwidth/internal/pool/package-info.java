/** Candidate bags, which stand for all the decompositions that they combine to. Internal. */
@NullMarked
package org.hyperwidth.internal.pool;

import org.jspecify.annotations.NullMarked;
