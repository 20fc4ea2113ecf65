package org.hyperwidth.internal.engine.tables;

/** What the programme is run for, which says how much of each table it must keep. */
public enum Purpose {
  /** One forest: only states that no other dominates, and one move into each. */
  FIND,
  /** The number of forests: every state and move. */
  COUNT,
  /** All forests: also what each move does. */
  LIST
}
