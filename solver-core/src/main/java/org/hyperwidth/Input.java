package org.hyperwidth;

import java.io.InputStream;
import java.nio.file.Path;
import org.hyperwidth.internal.io.Fetched;
import org.hyperwidth.internal.query.sql.SqlSchema;
import org.jspecify.annotations.Nullable;

/**
 * A text to read, and how to read it. It may be packed with gz, bz2 or xz, and in any usual
 * encoding. Each method returns a changed copy.
 *
 * <p>An input is fetched once, when it is first read. So one schema can serve many queries, on any
 * threads, and is parsed only once.
 */
public final class Input {
  final Fetched text;
  final @Nullable HypergraphFormat format;
  final @Nullable SqlSchema schema;
  private final SqlSchema asSchema;

  private Input(Fetched text, @Nullable HypergraphFormat format, @Nullable SqlSchema schema) {
    this.text = text;
    this.format = format;
    this.schema = schema;
    asSchema = new SqlSchema(text);
  }

  /** Returns the content of a file. */
  public static Input of(Path file) {
    return new Input(Fetched.file(file), null, null);
  }

  /** Returns the rest of a stream, which is left open. Messages call it by the name. */
  public static Input of(String name, InputStream in) {
    return new Input(Fetched.stream(name, in), null, null);
  }

  /** Returns a text that is already in memory. */
  public static Input text(String text) {
    return new Input(Fetched.text("<text>", text), null, null);
  }

  /** Reads a hypergraph as this format, whatever the content suggests. */
  public Input format(HypergraphFormat given) {
    return new Input(text, given, schema);
  }

  /** Finds the tables, keys and views of an SQL query in these statements, which may be a dump. */
  public Input schema(Input statements) {
    return new Input(text, format, statements.asSchema);
  }
}
