/** The edge cover number, and the parts that it shares with the fractional one. Internal. */
@NullMarked
package org.hyperwidth.plugins.cover;

import org.jspecify.annotations.NullMarked;
