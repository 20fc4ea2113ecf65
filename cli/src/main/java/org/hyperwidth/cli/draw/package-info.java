/** Pictures of decompositions. Internal. */
@NullMarked
package org.hyperwidth.cli.draw;

import org.jspecify.annotations.NullMarked;
