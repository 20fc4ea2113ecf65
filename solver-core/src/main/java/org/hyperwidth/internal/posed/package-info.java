/**
 * The question that a hypergraph poses under outputs, keys and filters. It knows no query language.
 */
@NullMarked
package org.hyperwidth.internal.posed;

import org.jspecify.annotations.NullMarked;
