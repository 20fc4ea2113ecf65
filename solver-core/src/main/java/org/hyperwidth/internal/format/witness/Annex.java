package org.hyperwidth.internal.format.witness;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.hyperwidth.Result;
import org.hyperwidth.api.Query;
import org.hyperwidth.api.Rational;
import org.hyperwidth.internal.io.JsonInput;
import org.jspecify.annotations.Nullable;

/**
 * What a saved result says beside its bounds, its witness and its proof. A field is null if the
 * file lacks it. Only the reader writes here.
 */
public final class Annex {
  /** An edge of an obstruction: the edges merged into it, and its vertices. */
  public record Blamed(List<String> edges, List<String> vertices) {}

  /** An obstruction, by names. */
  public record Culprit(String argument, List<List<String>> vertices, List<Blamed> edges) {}

  /** The vertices determine all of an edge, for each of the edges to which the key applies. */
  public record Key(Set<String> vertices, String edge, Set<String> appliesTo) {}

  /** A conflict graph, by names. */
  public record Conflicts(Rational chromaticNumber, Set<Set<String>> edges) {}

  // These describe the run, and say nothing about the input.
  private static final Set<String> REMARKS = Set.of("seconds", "warnings", "lower_reason");
  private static final Set<String> SINCE_THE_SECOND_RELEASE =
      Set.of(
          "proof",
          "obstruction",
          "free",
          "keys",
          "filters",
          "columns",
          "applied",
          "parts",
          "omitted",
          "key_sets",
          "filter_sets",
          "pool");

  public @Nullable Map<String, Set<String>> columns;
  public @Nullable Map<String, String> applied;
  public @Nullable List<Result.Part> parts;
  public @Nullable List<Query.Omission> omitted;
  public @Nullable Set<Key> keys;
  public @Nullable Set<Set<String>> filters;
  public @Nullable Map<String, Optional<String>> forest;
  public @Nullable WitnessFile backbone;
  public @Nullable Rational split;
  public @Nullable Rational irregularity;
  public @Nullable Conflicts conflicts;
  public @Nullable Culprit obstruction;

  private boolean isAfterTheFirstRelease;

  /** Tells whether the result has a field that release 1.0.0 never wrote. */
  boolean isAfterTheFirstRelease() {
    return isAfterTheFirstRelease;
  }

  void saw(String field) {
    isAfterTheFirstRelease |= SINCE_THE_SECOND_RELEASE.contains(field);
  }

  void read(String field, JsonInput json) throws IOException {
    switch (field) {
      case "columns" -> columns = json.map(field, Annex::set);
      case "applied" -> applied = json.map(field, JsonInput::text);
      case "parts" -> parts = json.list(field, Annex::part);
      case "omitted" -> omitted = json.list(field, Annex::omission);
      case "key_sets" -> keys = new HashSet<>(json.list(field, Annex::key));
      case "filter_sets" -> filters = new HashSet<>(json.list(field, Annex::set));
      case "forest" ->
          forest =
              json.map(
                  field, parent -> parent.isNull() ? Optional.empty() : Optional.of(parent.text()));
      case "split" -> split = json.number();
      case "irregularity" -> irregularity = json.number();
      case "conflict_graph" -> conflicts = conflicts(json);
      case "obstruction" -> obstruction = culprit(json);
      default -> skip(field, json);
    }
  }

  static String named(String field) {
    return "the field \"" + field + "\"";
  }

  static void skip(String field, JsonInput json) throws IOException {
    if (!REMARKS.contains(field)) {
      json.source().leaveUnchecked(named(field));
    }
    json.skip();
  }

  private static List<String> names(JsonInput json) throws IOException {
    return json.list("a set of names", JsonInput::text);
  }

  private static Set<String> set(JsonInput json) throws IOException {
    return new HashSet<>(names(json));
  }

  static int count(JsonInput json, String of) throws IOException {
    if (!json.text().matches("\\d{1,9}")) {
      throw json.error("expected the number of " + of);
    }
    return Integer.parseInt(json.text());
  }

  private static Result.Part part(JsonInput json) throws IOException {
    Fields fields = new Fields("a part");
    Supplier<String> name = fields.required("name", JsonInput::text);
    Supplier<Integer> line = fields.required("line", item -> count(item, "a line"));
    Supplier<Rational> lower = fields.required("lower", JsonInput::number);
    Supplier<Rational> upper = fields.required("upper", JsonInput::number);
    fields.read(json);
    return new Result.Part(name.get(), line.get(), lower.get(), upper.get());
  }

  private static Query.Omission omission(JsonInput json) throws IOException {
    Fields fields = new Fields("an omission");
    Supplier<String> file = fields.required("file", JsonInput::text);
    Supplier<Integer> line = fields.required("line", item -> count(item, "a line"));
    Supplier<String> text = fields.required("text", JsonInput::text);
    Supplier<String> reason = fields.required("reason", JsonInput::text);
    fields.read(json);
    return new Query.Omission(file.get(), line.get(), text.get(), reason.get());
  }

  private static Key key(JsonInput json) throws IOException {
    Fields fields = new Fields("a key");
    Supplier<Set<String>> vertices = fields.required("vertices", Annex::set);
    Supplier<String> edge = fields.required("edge", JsonInput::text);
    Supplier<Set<String>> appliesTo = fields.required("applies_to", Annex::set);
    fields.read(json);
    return new Key(vertices.get(), edge.get(), appliesTo.get());
  }

  private static Conflicts conflicts(JsonInput json) throws IOException {
    Fields fields = new Fields("the conflict graph");
    Supplier<Rational> colours = fields.required("chromatic_number", JsonInput::number);
    Supplier<List<Set<String>>> edges =
        fields.required("edges", list -> list.list("edges", Annex::set));
    fields.read(json);
    return new Conflicts(colours.get(), new HashSet<>(edges.get()));
  }

  private static Culprit culprit(JsonInput json) throws IOException {
    Fields fields = new Fields("the obstruction");
    Supplier<String> argument = fields.required("argument", JsonInput::text);
    Supplier<List<List<String>>> vertices =
        fields.required("vertices", list -> list.list("vertices", Annex::names));
    Supplier<List<Blamed>> edges =
        fields.required("edges", list -> list.list("edges", Annex::blamed));
    fields.read(json);
    return new Culprit(argument.get(), vertices.get(), edges.get());
  }

  private static Blamed blamed(JsonInput json) throws IOException {
    Fields fields = new Fields("an edge of the obstruction");
    Supplier<List<String>> edges = fields.required("edges", Annex::names);
    Supplier<List<String>> vertices = fields.required("vertices", Annex::names);
    fields.read(json);
    return new Blamed(edges.get(), vertices.get());
  }

  /** Reads an object whose fields may come in any order. */
  static final class Fields {
    private final String what;
    private final Map<String, JsonInput.Part<Boolean>> missing = new LinkedHashMap<>();

    Fields(String what) {
      this.what = what;
    }

    <T> Supplier<T> required(String field, JsonInput.Part<T> reader) {
      List<T> value = new ArrayList<>();
      missing.put(field, json -> value.add(reader.read(json)));
      return () -> value.get(0);
    }

    void read(JsonInput json) throws IOException {
      json.beginObject(what);
      for (String field = json.nextField(); field != null; field = json.nextField()) {
        JsonInput.Part<Boolean> reader = missing.remove(field);
        if (reader == null) {
          skip(field, json);
        } else {
          reader.read(json);
        }
      }
      if (!missing.isEmpty()) {
        throw json.error(what + " needs \"" + missing.keySet().iterator().next() + "\"");
      }
    }
  }
}
