package org.hyperwidth.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hyperwidth.api.InputException;

/** The decoded text of an input, with the name that messages call it by. */
public final class Source {
  public final String name;

  /** Every line ends in a plain line feed. */
  public final String text;

  private final List<String> warnings = new ArrayList<>();
  private final Set<String> unchecked = new LinkedHashSet<>();
  private boolean truncated;
  private int failedAt;

  public Source(String name, String text) {
    this.name = name;
    String plain = text.startsWith("\uFEFF") ? text.substring(1) : text;
    this.text = plain.indexOf('\r') < 0 ? plain : plain.replace("\r\n", "\n").replace('\r', '\n');
  }

  private Source(Source same) {
    name = same.name;
    text = same.text;
    warnings.addAll(same.warnings);
  }

  /** Returns the same text, with warnings of its own from now on. */
  public Source copy() {
    return new Source(this);
  }

  public static Source of(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return of(file.toString(), in);
    } catch (IOException e) {
      throw new InputException(file + ": cannot read: " + Output.describe(e));
    }
  }

  public static Source of(String name, InputStream in) {
    try {
      return Decoder.decode(name, in);
    } catch (IOException e) {
      throw new InputException(name + ": cannot read: " + Output.describe(e));
    } catch (OutOfMemoryError e) {
      throw tooLarge(name);
    }
  }

  /** Runs a parser, and refuses the input if it does not fit into memory. */
  public <T> T parse(Function<Source, T> parser) {
    try {
      return parser.apply(this);
    } catch (OutOfMemoryError e) {
      throw tooLarge(name);
    }
  }

  public static InputException tooLarge(String name) {
    return new InputException(
        name + ": too large for a heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB");
  }

  /** Returns the place after the last character that is no blank. */
  public int end() {
    int end = text.length();
    while (end > 0 && Character.isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    return end;
  }

  public int lineAt(int position) {
    int line = 1;
    for (int i = text.indexOf('\n'); i >= 0 && i < position; i = text.indexOf('\n', i + 1)) {
      line++;
    }
    return line;
  }

  /** Returns an error at a position; past the end, that is the last line with any text. */
  public InputException error(int position, String cause) {
    failedAt = position;
    int at = position < text.length() ? position : end();
    return new InputException(name, lineAt(at), cause);
  }

  /** Notes that the text is right so far, but ends too early. */
  public InputException truncated(String cause) {
    truncated = true;
    return error(text.length(), cause + "; is it truncated?");
  }

  public boolean isTruncated() {
    return truncated;
  }

  /** Returns how far the text was read before its last error. */
  public int failedAt() {
    return failedAt;
  }

  /** Says in an error what the text was taken for. */
  public static <T> T readAs(Object format, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (InputException e) {
      throw takenFor(format, e);
    }
  }

  public static InputException takenFor(Object format, InputException e) {
    return new InputException(e.getMessage() + " (read as " + format + ")");
  }

  public void warn(String message) {
    if (warnings.size() < Limits.WARNINGS && !warnings.contains(name + ": " + message)) {
      warnings.add(name + ": " + message);
    }
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Notes a claim in the text that its reader passes over. */
  public void leaveUnchecked(String claim) {
    unchecked.add(claim);
  }

  public List<String> unchecked() {
    return List.copyOf(unchecked);
  }
}
