/** The fractional edge cover number. Internal. */
@NullMarked
package org.hyperwidth.plugins.fractional;

import org.jspecify.annotations.NullMarked;
