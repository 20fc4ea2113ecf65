package org.hyperwidth.internal.query;

import java.util.HashSet;
import java.util.Set;
import org.jgrapht.alg.util.UnionFind;

/** Names that a query equates. */
public final class Equalities {
  private final UnionFind<String> classes = new UnionFind<>(Set.of());
  private final Set<String> known = new HashSet<>();

  public void join(String a, String b) {
    classes.union(representative(a), representative(b));
  }

  public String representative(String name) {
    if (known.add(name)) {
      classes.addElement(name);
    }
    return classes.find(name);
  }
}
