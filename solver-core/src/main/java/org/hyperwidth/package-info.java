/**
 * The library. Start at {@link org.hyperwidth.Hyperwidth}. Packages below this one are internal.
 */
@NullMarked
package org.hyperwidth;

import org.jspecify.annotations.NullMarked;
