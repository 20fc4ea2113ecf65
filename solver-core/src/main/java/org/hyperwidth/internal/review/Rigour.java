package org.hyperwidth.internal.review;

import org.hyperwidth.api.Rational;

/**
 * How exacting the check of a witness is.
 *
 * @param strict whether departures from the letter of the format are violations
 * @param tolerance how far a cover may fall short at a vertex
 * @param optimal whether to search for a narrower decomposition
 */
public record Rigour(boolean strict, Rational tolerance, boolean optimal) {}
