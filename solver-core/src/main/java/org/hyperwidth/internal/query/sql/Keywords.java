package org.hyperwidth.internal.query.sql;

import java.util.Set;

/** The words that give a query its shape. */
final class Keywords {
  // Taken for a name, one of these could turn a clause into an alias.
  private static final Set<String> RESERVED =
      Set.of(
          """
      select from where group by having order join inner left right full cross outer natural semi
      anti asof positional on using and or not in is null as case when then else end union
      intersect except all distinct exists between like with limit lateral into set qualify true
      false"""
              .split("\\s+"));

  private Keywords() {}

  static boolean isReserved(String word) {
    return RESERVED.contains(word);
  }
}
