/** Reads SQL: statements, schemas, and the queries in them. */
@NullMarked
package org.hyperwidth.internal.query.sql;

import org.jspecify.annotations.NullMarked;
