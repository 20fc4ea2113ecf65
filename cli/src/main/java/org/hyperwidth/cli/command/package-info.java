/** One class for each command. It reads its options, calls the library, and reports. */
@NullMarked
package org.hyperwidth.cli.command;

import org.jspecify.annotations.NullMarked;
