/** The options that several commands share, and how they become calls of the library. */
@NullMarked
package org.hyperwidth.cli.option;

import org.jspecify.annotations.NullMarked;
