package org.hyperwidth.internal.query.plan;

import org.hyperwidth.internal.query.tree.Place;

/** No listed rewrite is known to be safe for a query, so it stays as it is written. */
final class Unplannable extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The line that is to blame, or 0 for the query as a whole. */
  final int line;

  final String file;

  /** The cause is a noun: what the query has. */
  Unplannable(String cause) {
    super(cause);
    file = "";
    line = 0;
  }

  Unplannable(Place place, String cause) {
    super(cause);
    file = place.file();
    line = place.line();
  }
}
