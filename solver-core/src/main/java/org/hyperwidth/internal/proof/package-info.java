/** Proofs of lower bounds, and their checker. It shares only the API with the search. */
@NullMarked
package org.hyperwidth.internal.proof;

import org.jspecify.annotations.NullMarked;
