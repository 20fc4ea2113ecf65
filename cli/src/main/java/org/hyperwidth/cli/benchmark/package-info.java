/** Compares Hyperwidth with another program and with published widths. Internal. */
@NullMarked
package org.hyperwidth.cli.benchmark;

import org.jspecify.annotations.NullMarked;
