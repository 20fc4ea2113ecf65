package org.hyperwidth;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.hyperwidth.api.InputException;
import org.hyperwidth.internal.io.Output;

/**
 * A hypergraph, witness, result or plan in some format. It is known to fit that format, and ready
 * to write.
 */
public final class Document {
  private final Output.Content content;
  private final List<String> warnings;

  Document(Output.Content content, List<String> warnings) {
    this.content = content;
    this.warnings = List.copyOf(warnings);
  }

  /** Returns what the format cannot hold, and what else the user should know. */
  public List<String> warnings() {
    return warnings;
  }

  /** Writes the text, and leaves the writer open. */
  public void writeTo(Writer out) throws IOException {
    content.writeTo(out);
  }

  /**
   * Writes a file in UTF-8, atomically: a failure leaves the old content in place.
   *
   * @throws InputException with the file and the cause
   */
  public void save(Path file) {
    Output.write(file, content);
  }

  /** Returns the text. */
  @Override
  public String toString() {
    return Output.toString(content);
  }
}
