package org.hyperwidth.internal.search;

import java.util.function.Supplier;
import org.hyperwidth.internal.problem.Task;
import org.jspecify.annotations.Nullable;

/** A task that is costly to set up, and so starts only once it has been given that much work. */
final class Deferred implements Task {
  private final Supplier<Task> create;
  private @Nullable Task task;
  private long owed;

  Deferred(long setUpWork, Supplier<Task> create) {
    this.create = create;
    owed = setUpWork;
  }

  @Override
  public void advance(long work) {
    if (task == null && (owed -= work) <= 0) {
      task = create.get();
    }
    if (task != null) {
      task.advance(work);
    }
  }
}
