/** The paper's algorithm without MSO: a dynamic programme over the backbone. Internal. */
@NullMarked
package org.hyperwidth.internal.engine.tables;

import org.jspecify.annotations.NullMarked;
