/** Treewidth. Internal. */
@NullMarked
package org.hyperwidth.plugins.treewidth;

import org.jspecify.annotations.NullMarked;
