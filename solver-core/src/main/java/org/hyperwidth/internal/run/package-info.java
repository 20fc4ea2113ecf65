/** The life of one run: its settings, its threads, and the ways in which it stops. Internal. */
@NullMarked
package org.hyperwidth.internal.run;

import org.jspecify.annotations.NullMarked;
