/** The command line. Its commands are public interface; its classes are internal. */
@NullMarked
package org.hyperwidth.cli;

import org.jspecify.annotations.NullMarked;
