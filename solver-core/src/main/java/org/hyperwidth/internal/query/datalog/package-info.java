/** Reads Datalog, from a single rule to a program in Soufflé's syntax. */
@NullMarked
package org.hyperwidth.internal.query.datalog;

import org.jspecify.annotations.NullMarked;
