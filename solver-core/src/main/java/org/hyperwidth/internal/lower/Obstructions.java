package org.hyperwidth.internal.lower;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hyperwidth.api.Laws;
import org.hyperwidth.internal.problem.Atom;
import org.hyperwidth.internal.problem.Goal;
import org.hyperwidth.internal.problem.Problem;
import org.hyperwidth.internal.problem.Task;
import org.jspecify.annotations.Nullable;

/**
 * Lower bounds for an atom of small width, whatever its length. Its width comes either from one
 * place, which a large enough window there shows, or from its large shape, which {@link Pumping}
 * keeps. Each kind of minor gets half of the work.
 */
public final class Obstructions implements Task {
  // Beyond this the blocks engine cannot even find a decomposition quickly.
  private static final int LARGEST_START = 600;
  // Nor can it refute even the smallest minor, once bags are larger than this.
  private static final int LARGEST_BAG = 16;
  // So the first window of a series has some fifty vertices.
  private static final int WINDOWS = 7;
  private static final double WINDOW_GROWTH = 1.5;

  private final Problem problem;
  private final Atom atom;
  private final LocalBound local;
  private final SplittableRandom random;
  private final List<Squeeze> squeezes;
  private @Nullable List<Minor> shapes;
  private int shapesTried;
  private int windowsLeft;

  public Obstructions(Problem problem, Atom atom, Goal goal) {
    this.problem = problem;
    this.atom = atom;
    local = new LocalBound(problem, atom, goal);
    random = new SplittableRandom(problem.run().settings.strategy().seed() + 2);
    squeezes =
        List.of(
            new Squeeze(atom, goal, this::nextWindow, random),
            new Squeeze(atom, goal, this::nextShape, random));
  }

  /**
   * Tells whether the function allows this, and the atom is narrow enough for it to have a chance.
   */
  public static boolean suit(Problem problem, Atom atom) {
    return problem.has(Laws.Trait.CONTRACTION) && atom.best().largestBag() <= LARGEST_BAG;
  }

  @Override
  public void advance(long work) {
    renewWindows();
    narrow(work);
  }

  /** Allows a further series of windows, if the last has ended. */
  public void renewWindows() {
    windowsLeft = windowsLeft == 0 ? WINDOWS : windowsLeft;
  }

  /**
   * Returns false if all the minors at hand were too narrow, so that the bound may well be tight.
   */
  public boolean narrow(long work) {
    boolean busy = false;
    for (Squeeze squeeze : squeezes) {
      busy |= squeeze.advance(work / squeezes.size());
    }
    return busy;
  }

  /** A series of windows grows by half at each, and each is at another of the widest bags. */
  private Optional<Minor> nextWindow(boolean isNewQuestion) {
    windowsLeft = isNewQuestion ? WINDOWS : windowsLeft;
    if (windowsLeft == 0) {
      return Optional.empty();
    }
    int window = (int) (LARGEST_START / Math.pow(WINDOW_GROWTH, --windowsLeft));
    int[] centres = local.widestBags().toArray();
    return Optional.of(local.window(centres[random.nextInt(centres.length)], window));
  }

  /** The smallest are quick to solve but may have lost width, so they go first. */
  private Optional<Minor> nextShape(boolean isNewQuestion) {
    if (shapes == null) {
      Minor whole = new Minor(problem, atom.graph, "blocks engine: the shortened shape,");
      shapes =
          Stream.of(true, false)
              .flatMap(bold -> Pumping.stages(whole, atom.best().order(), bold).stream())
              .distinct()
              .filter(minor -> minor.size() <= LARGEST_START)
              .sorted(Comparator.comparingInt(Minor::size))
              .toList();
    }
    shapesTried = isNewQuestion ? 1 : shapesTried + 1;
    return shapesTried > shapes.size()
        ? Optional.empty()
        : Optional.of(shapes.get(shapesTried - 1));
  }
}
