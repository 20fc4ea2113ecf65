/** The library's answers as text for people, and as JSON for programs. */
@NullMarked
package org.hyperwidth.cli.report;

import org.jspecify.annotations.NullMarked;
