/** The width of a family of width functions. Internal. */
@NullMarked
package org.hyperwidth.internal.family;

import org.jspecify.annotations.NullMarked;
