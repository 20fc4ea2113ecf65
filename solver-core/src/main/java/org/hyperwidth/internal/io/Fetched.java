package org.hyperwidth.internal.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.hyperwidth.api.InputException;
import org.jspecify.annotations.Nullable;

/** A source that is fetched on first use, and only once, since a stream has no second reading. */
public final class Fetched {
  public final String name;

  private final Supplier<Source> fetch;
  private final BooleanSupplier steady;
  private @Nullable Source source;
  private boolean begun;

  private Fetched(String name, Supplier<Source> fetch, BooleanSupplier steady) {
    this.name = name;
    this.fetch = fetch;
    this.steady = steady;
  }

  public static Fetched file(Path file) {
    return new Fetched(file.toString(), () -> Source.of(file), () -> !Output.isSpecial(file));
  }

  public static Fetched stream(String name, InputStream in) {
    return new Fetched(name, () -> Source.of(name, in), () -> false);
  }

  public static Fetched text(String name, String text) {
    return new Fetched(name, () -> new Source(name, text), () -> true);
  }

  /** Tells whether it never has to be waited for, and could be fetched again. */
  public boolean isSteady() {
    return steady.getAsBoolean();
  }

  /** Each call gets its own list of warnings. */
  public synchronized Source get() {
    if (source == null) {
      // What is left of a stream after a failure must not pass for the whole.
      if (begun && !isSteady()) {
        throw new InputException(name + ": cannot read: an earlier attempt has used it up");
      }
      begun = true;
      source = fetch.get();
    }
    return source.copy();
  }
}
