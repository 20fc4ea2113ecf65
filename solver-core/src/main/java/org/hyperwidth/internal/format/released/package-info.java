/** Readers of queries: SQL and Datalog. Internal. */
@NullMarked
package org.hyperwidth.internal.format.released;

import org.jspecify.annotations.NullMarked;
