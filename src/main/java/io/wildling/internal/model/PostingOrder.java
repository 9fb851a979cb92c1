package io.wildling.internal.model;

/**
 * The order of a word's postings. Its owner comes first, because the floor depends on it. The
 * others follow by falling probability, so that scoring can stop at the first one under the floor.
 */
final class PostingOrder {
  private PostingOrder() {}

  /** Sorts each of the lists that lie end to end in an array. */
  static void sortAll(char[] lists, int[] headStarts) {
    for (int start = 0, last = 0; last < lists.length; last++) {
      if (Postings.isLast(lists[last])) {
        lists[last] = Postings.asInner(lists[last]);
        moveOwnerToFront(lists, start, last, headStarts);
        sortByProbability(lists, start + 1, last);
        lists[last] = Postings.asLast(lists[last]);
        start = last + 1;
      }
    }
  }

  /**
   * Whether the probabilities fall in each list, after its first posting. Scoring relies on that.
   */
  static boolean isKeptIn(char[] lists) {
    for (int i = 2; i < lists.length; i++) {
      boolean isThirdOrLater = !Postings.isLast(lists[i - 2]) && !Postings.isLast(lists[i - 1]);
      if (isThirdOrLater && Postings.weight(lists[i]) > Postings.weight(lists[i - 1])) {
        return false;
      }
    }
    return true;
  }

  private static void moveOwnerToFront(char[] lists, int first, int last, int[] headStarts) {
    int owner = first;
    for (int i = first + 1; i <= last; i++) {
      owner = Postings.isLikelier(lists[i], lists[owner], headStarts) ? i : owner;
    }
    char posting = lists[owner];
    System.arraycopy(lists, first, lists, first + 1, owner - first);
    lists[first] = posting;
  }

  /** An insertion sort, since nearly all lists are short. */
  private static void sortByProbability(char[] lists, int first, int last) {
    for (int i = first + 1; i <= last; i++) {
      char posting = lists[i];
      int at = i;
      for (; at > first && Postings.weight(lists[at - 1]) < Postings.weight(posting); at--) {
        lists[at] = lists[at - 1];
      }
      lists[at] = posting;
    }
  }
}
