package org.hyperwidth.internal.engine.tables;

/**
 * All that matters about a forest on the vertices so far.
 *
 * @param irregular how many of the children joined so far have a context factor
 */
record State(Node root, int irregular) {}
