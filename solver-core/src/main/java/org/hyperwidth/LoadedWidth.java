package org.hyperwidth;

import org.hyperwidth.api.Measure;

/**
 * A width function or family that the library has loaded.
 *
 * @param measure its name, laws, parameters and solvers
 * @param origin the jar that it came from, or "the class path"
 */
public record LoadedWidth(Measure measure, String origin) {}
