/** Modular width functions, and the families built on them and on polymatroids. Internal. */
@NullMarked
package org.hyperwidth.plugins.adaptive;

import org.jspecify.annotations.NullMarked;
