package org.hyperwidth.internal.io;

import java.util.function.Supplier;
import org.hyperwidth.api.InputException;
import org.jspecify.annotations.Nullable;

/** A source that is fetched on first use, and only once, since a stream has no second reading. */
public final class Fetched {
  private final Supplier<Source> fetch;
  private @Nullable Source source;
  private @Nullable InputException failure;

  public Fetched(Supplier<Source> fetch) {
    this.fetch = fetch;
  }

  /** Each call gets its own list of warnings. */
  public synchronized Source get() {
    if (failure != null) {
      throw failure;
    }
    try {
      source = source != null ? source : fetch.get();
      return source.copy();
    } catch (InputException e) {
      // What is left of a stream after a failure must not pass for the whole.
      failure = e;
      throw e;
    }
  }
}
