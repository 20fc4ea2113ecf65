package org.hyperwidth.api;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Unique names and their numbers. Open addressing keeps millions of them small. */
final class Names {
  // Seeded per process, so that no file can be made of names that all collide.
  private static final long MULTIPLIER = (System.nanoTime() * 0x9E3779B97F4A7C15L) | 1;

  private String @Nullable [] names;
  private int[] slots;
  private int size;

  private Names(String @Nullable [] names, int[] slots, int size) {
    this.names = names;
    this.slots = slots;
    this.size = size;
  }

  static Names empty() {
    return new Names(new String[8], new int[16], 0);
  }

  /** The names "1" to "count", none of them stored. */
  static Names numbered(int count) {
    return new Names(null, new int[0], count);
  }

  /** Keeps the first use of each name and gives later uses a suffix that nothing else has. */
  static Names distinct(List<String> wanted) {
    Names result = empty();
    Set<String> taken = Set.of();
    Map<String, Integer> uses = new HashMap<>();
    for (String name : wanted) {
      int before = result.size;
      if (result.intern(name) < before) {
        if (taken.isEmpty()) {
          taken = new HashSet<>(wanted);
        }
        String unique;
        do {
          unique = name + "#" + (uses.merge(name, 1, Integer::sum) + 1);
        } while (taken.contains(unique));
        result.intern(unique);
      }
    }
    return result;
  }

  Names copy() {
    return new Names(Arrays.copyOf(requireNonNull(names), size), slots.clone(), size);
  }

  int size() {
    return size;
  }

  String get(int number) {
    Objects.checkIndex(number, size);
    return names == null ? Integer.toString(number + 1) : names[number];
  }

  int find(String name) {
    if (names != null) {
      return slots[slot(names, name)] - 1;
    }
    long value = 0;
    for (int i = 0; i < name.length(); i++) {
      char digit = name.charAt(i);
      value = 10 * value + digit - '0';
      if (digit < '0' || digit > '9' || value == 0 || value > size) {
        return -1;
      }
    }
    return (int) value - 1;
  }

  int intern(String name) {
    String[] stored = requireNonNull(names);
    int slot = slot(stored, name);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    stored[size] = name;
    slots[slot] = ++size;
    if (size == stored.length) {
      names = Arrays.copyOf(stored, 2 * size);
      slots = new int[4 * size];
      for (int i = 0; i < size; i++) {
        slots[slot(stored, stored[i])] = i + 1;
      }
    }
    return size - 1;
  }

  private int slot(String[] stored, String name) {
    long hash = 0;
    for (int i = 0; i < name.length(); i++) {
      hash = (hash + name.charAt(i)) * MULTIPLIER;
      hash ^= hash >>> 29;
    }
    int mask = slots.length - 1;
    int slot = (int) ((hash * 0x9E3779B97F4A7C15L) >>> 33) & mask;
    while (slots[slot] != 0 && !stored[slots[slot] - 1].equals(name)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
