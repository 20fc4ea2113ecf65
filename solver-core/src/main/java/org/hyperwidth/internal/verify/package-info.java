/** The independent check of a decomposition. It uses the API types and nothing else. Internal. */
@NullMarked
package org.hyperwidth.internal.verify;

import org.jspecify.annotations.NullMarked;
