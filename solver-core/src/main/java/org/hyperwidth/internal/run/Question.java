package org.hyperwidth.internal.run;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.hyperwidth.api.Rational;
import org.jspecify.annotations.Nullable;

/**
 * What to compute.
 *
 * @param named the width that the user named, if any
 * @param atMost the number to compare the width with, if that is all that is asked
 */
public record Question(
    @Nullable String named,
    Map<String, String> parameters,
    @Nullable Rational atMost,
    boolean explain,
    boolean prove,
    Refinement refinement) {
  public static final Question USUAL =
      new Question(null, Map.of(), null, false, false, Refinement.NONE);

  public Question {
    parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
  }

  public String measure() {
    return Objects.requireNonNullElse(named, "ghw");
  }

  public Question withMeasure(String name) {
    return new Question(name, parameters, atMost, explain, prove, refinement);
  }

  public Question withoutParameters() {
    return new Question(named, Map.of(), atMost, explain, prove, refinement);
  }

  /** Adds parameters, which replace those of the same key. */
  public Question withParameters(Map<String, String> more) {
    Map<String, String> all = new HashMap<>(parameters);
    all.putAll(more);
    return new Question(named, all, atMost, explain, prove, refinement);
  }

  public Question withAtMost(@Nullable Rational bound) {
    return new Question(named, parameters, bound, explain, prove, refinement);
  }

  /** Asks only for the bounds. */
  public Question forPart() {
    return new Question(named, parameters, atMost, false, false, refinement);
  }

  public Question refined(Refinement other) {
    return new Question(named, parameters, atMost, explain, prove, other);
  }

  public Question explained() {
    return new Question(named, parameters, atMost, true, prove, refinement);
  }

  public Question proved() {
    return new Question(named, parameters, atMost, explain, true, refinement);
  }
}
