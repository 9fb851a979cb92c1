package io.wildling.bench;

import java.util.Arrays;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The pointer trie that Bonsai is measured against. A node holds one unit of a word, the next
 * alternative at the same position, and what follows it; a sentinel ends each word.
 */
final class LinkedTrie {
  private static final int END = -1;

  private static final class Node {
    final int unit;
    final @Nullable Node next;
    @Nullable Node follows;

    Node(int unit, @Nullable Node next) {
      this.unit = unit;
      this.next = next;
    }
  }

  private final Node start = new Node(END, null);
  private int nodes;

  void insert(String word) {
    Node node = start;
    for (int unit : units(word)) {
      Node child = step(node, unit);
      if (child == null) {
        child = new Node(unit, node.follows);
        node.follows = child;
        nodes++;
      }
      node = child;
    }
  }

  boolean contains(String word) {
    return reachesEnd(start, units(word), 0);
  }

  /** The stored words that differ by one swap of neighbours, drop, addition or replacement. */
  SortedSet<String> oneEditAway(String word) {
    SortedSet<String> found = new TreeSet<>();
    int[] units = units(word);
    Node node = start;
    for (int i = 0; i < units.length && node != null; node = step(node, units[i++])) {
      boolean atEnd = units[i] == END;
      for (Node other = node.follows; other != null; other = other.next) {
        if (other.unit != END) {
          collect(found, node, units, i, i, other.unit);
          if (!atEnd) {
            collect(found, node, units, i, i + 1, other.unit);
          }
        }
      }
      if (!atEnd) {
        collect(found, node, units, i, i + 1);
        if (units[i + 1] != END) {
          collect(found, node, units, i, i + 2, units[i + 1], units[i]);
        }
      }
    }
    found.remove(word);
    return found;
  }

  /** The number of nodes, sentinels included. */
  int nodes() {
    return nodes;
  }

  /** Adds the word with {@code units[from..to)} replaced, if it is stored below {@code node}. */
  private static void collect(
      SortedSet<String> found, Node node, int[] units, int from, int to, int... replacement) {
    Node reached = node;
    for (int unit : replacement) {
      reached = step(reached, unit);
    }
    if (reachesEnd(reached, units, to)) {
      found.add(
          new String(units, 0, from)
              + new String(replacement, 0, replacement.length)
              + new String(units, to, units.length - 1 - to));
    }
  }

  private static boolean reachesEnd(@Nullable Node from, int[] units, int position) {
    Node node = from;
    for (int i = position; i < units.length && node != null; i++) {
      node = step(node, units[i]);
    }
    return node != null;
  }

  private static @Nullable Node step(@Nullable Node node, int unit) {
    Node child = node == null ? null : node.follows;
    while (child != null && child.unit != unit) {
      child = child.next;
    }
    return child;
  }

  private static int[] units(String word) {
    int[] units =
        Arrays.copyOf(word.codePoints().toArray(), word.codePointCount(0, word.length()) + 1);
    units[units.length - 1] = END;
    return units;
  }
}
