/**
 * What a plugin compiles against: hypergraphs, exact numbers and the extension points. Start at
 * {@link org.hyperwidth.api.WidthFunction}.
 */
@NullMarked
package org.hyperwidth.api;

import org.jspecify.annotations.NullMarked;
