/** Finds and loads plugins. Internal. */
@NullMarked
package org.hyperwidth.internal.host;

import org.jspecify.annotations.NullMarked;
