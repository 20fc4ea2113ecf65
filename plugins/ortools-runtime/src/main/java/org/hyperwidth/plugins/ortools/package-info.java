/** OR-Tools for the built-in plugins, and linear programmes solved exactly. Internal. */
@NullMarked
package org.hyperwidth.plugins.ortools;

import org.jspecify.annotations.NullMarked;
