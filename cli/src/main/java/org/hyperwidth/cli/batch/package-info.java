/** Many files in one run, on one machine or a cluster. Internal. */
@NullMarked
package org.hyperwidth.cli.batch;

import org.jspecify.annotations.NullMarked;
