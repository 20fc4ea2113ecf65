/** Judges other people's decompositions, and the solvers against each other. Internal. */
@NullMarked
package org.hyperwidth.internal.review;

import org.jspecify.annotations.NullMarked;
