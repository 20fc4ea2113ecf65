/** The graph structures that the searches share. Internal. */
@NullMarked
package org.hyperwidth.internal.graph;

import org.jspecify.annotations.NullMarked;
