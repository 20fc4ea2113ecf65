/** The blocks engine: positive-instance-driven dynamic programming. Internal. */
@NullMarked
package org.hyperwidth.internal.engine.blocks;

import org.jspecify.annotations.NullMarked;
