package org.hyperwidth.plugins.cover;

/** Remembers yes or no for recent bags. A new bag overwrites the old one in its slot. */
final class AnswerCache {
  static final byte UNKNOWN = 0;
  static final byte YES = 1;
  static final byte NO = 2;

  private static final int MAX_WORDS = 1 << 21;

  private final int words;
  private long[] bags;
  private byte[] answers = new byte[64];
  private int writes;

  AnswerCache(int words) {
    this.words = words;
    bags = new long[answers.length * words];
  }

  byte get(long[] bag) {
    int slot = slot(bag);
    long difference = 0;
    for (int w = 0; w < words; w++) {
      difference |= bags[slot * words + w] ^ bag[w];
    }
    return difference == 0 ? answers[slot] : UNKNOWN;
  }

  void put(long[] bag, boolean answer) {
    if (++writes > answers.length / 2 && 4 * bags.length <= MAX_WORDS) {
      long[] oldBags = bags;
      byte[] oldAnswers = answers;
      bags = new long[4 * bags.length];
      answers = new byte[4 * answers.length];
      long[] old = new long[words];
      for (int i = 0; i < oldAnswers.length; i++) {
        System.arraycopy(oldBags, i * words, old, 0, words);
        store(old, oldAnswers[i]);
      }
    }
    store(bag, answer ? YES : NO);
  }

  private void store(long[] bag, byte answer) {
    int slot = slot(bag);
    System.arraycopy(bag, 0, bags, slot * words, words);
    answers[slot] = answer;
  }

  private int slot(long[] bag) {
    long hash = 0;
    for (int w = 0; w < words; w++) {
      hash = (hash ^ (hash >>> 29) ^ bag[w]) * 0x9E3779B97F4A7C15L;
    }
    return (int) (((hash ^ (hash >>> 32)) * 0xD6E8FEB86659FD93L) >>> 36) & (answers.length - 1);
  }
}
