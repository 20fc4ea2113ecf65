/** The paper's machinery: elimination forests, factors, budgets and dealternation. Internal. */
@NullMarked
package org.hyperwidth.internal.engine.forests;

import org.jspecify.annotations.NullMarked;
