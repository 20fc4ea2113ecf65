/** What every search works on: the problem, its atoms, their solutions and the goal. Internal. */
@NullMarked
package org.hyperwidth.internal.problem;

import org.jspecify.annotations.NullMarked;
