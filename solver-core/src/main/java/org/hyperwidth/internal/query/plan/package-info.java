/** Turns a decomposition into SQL that evaluates a query by it. */
@NullMarked
package org.hyperwidth.internal.query.plan;

import org.jspecify.annotations.NullMarked;
