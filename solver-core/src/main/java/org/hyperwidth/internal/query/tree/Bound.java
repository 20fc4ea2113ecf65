package org.hyperwidth.internal.query.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The tree of one statement.
 *
 * @param columns the names of its result columns; none unless all are known
 * @param gap the first place at which the tree says less than the text. The hypergraph can bear
 *     that, but no plan can
 * @param assumptions what it takes for granted about the tables
 */
public record Bound(
    Node root, List<Name> columns, @Nullable Gap gap, List<String> assumptions, Place place) {
  /** The cause is a noun, such as "a window". */
  public record Gap(Place place, String cause) {}
}
