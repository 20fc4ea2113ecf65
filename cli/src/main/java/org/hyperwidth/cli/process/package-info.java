/** What belongs to the process: its output streams, its signals and its exit code. */
@NullMarked
package org.hyperwidth.cli.process;

import org.jspecify.annotations.NullMarked;
