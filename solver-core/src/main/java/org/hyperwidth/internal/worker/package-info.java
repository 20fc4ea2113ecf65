/** The library's own threads. Any long loop may ask whether its work is still wanted. Internal. */
@NullMarked
package org.hyperwidth.internal.worker;

import org.jspecify.annotations.NullMarked;
