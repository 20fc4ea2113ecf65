/** The paper's machinery: elimination forests, factors, budgets and dealternation. Internal. */
@NullMarked
package org.hyperwidth.internal.forests;

import org.jspecify.annotations.NullMarked;
