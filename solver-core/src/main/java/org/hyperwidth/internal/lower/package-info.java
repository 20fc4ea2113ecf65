/** Lower bounds, most of them from smaller hypergraphs that are no wider. Internal. */
@NullMarked
package org.hyperwidth.internal.lower;

import org.jspecify.annotations.NullMarked;
