/** Readers of queries: SQL and Datalog. Internal. */
@NullMarked
package org.hyperwidth.internal.format.query;

import org.jspecify.annotations.NullMarked;
