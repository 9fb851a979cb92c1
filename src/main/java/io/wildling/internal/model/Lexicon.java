package io.wildling.internal.model;

import io.wildling.internal.binary.BinaryReader;
import io.wildling.internal.binary.BinaryWriter;
import io.wildling.internal.hash.Footprint;
import io.wildling.internal.hash.GuardKind;
import java.io.IOException;

/** The words or the grams of one script, each with its weight in the languages that have it. */
public final class Lexicon {
  private final KeyFinder finder;
  private final ListStarts[] starts;
  private final char[][] lists;
  private final Rows rows;

  /** Each array has one element for each shard; see {@link Postings} for the contents. */
  public Lexicon(KeyFinder finder, ListStarts[] starts, char[][] lists, Rows rows) {
    this.finder = finder;
    this.starts = starts;
    this.lists = lists;
    this.rows = rows;
  }

  /** Looks up the keys that were added to the probe since its last look-up. */
  public void find(char[] chars, Probe probe) {
    finder.find(chars, probe);
    readLists(probe);
    probe.done = probe.count;
  }

  /**
   * Masks, not branches: whether a key has a list cannot be predicted. A key without one, whose
   * slot may be -1, reads at 0 and drops what it finds.
   */
  private void readLists(Probe probe) {
    for (int i = probe.done; i < probe.count; i++) {
      Probe.Key key = probe.keys[i];
      int value = key.first;
      int isList = Postings.listMask(value);
      int blockStart = starts[key.shard].ofBlockWith(key.slot & isList);
      int start = (blockStart + Postings.index(value)) & isList;
      key.first = (lists[key.shard][start] & isList) | (value & ~isList);
      key.listStart = start | ~isList;
    }
  }

  /** A copy whose lists are in {@link PostingOrder}, under these priors. */
  public Lexicon inPostingOrder(int[] priors, Tuning tuning) {
    int[] headStarts = new int[priors.length];
    for (int language = 0; language < priors.length; language++) {
      headStarts[language] = (int) (priors[language] * tuning.get(Parameter.OWNER_POWER));
    }
    char[][] sorted = new char[lists.length][];
    for (int shard = 0; shard < lists.length; shard++) {
      sorted[shard] = lists[shard].clone();
      PostingOrder.sortAll(sorted[shard], headStarts);
    }
    return new Lexicon(finder, starts, sorted, rows);
  }

  boolean isInPostingOrder() {
    for (char[] shard : lists) {
      if (!PostingOrder.isKeptIn(shard)) {
        return false;
      }
    }
    return true;
  }

  public Rows rows() {
    return rows;
  }

  /** Each shard's lists of postings, end to end. */
  char[][] lists() {
    return lists;
  }

  public Shards shards() {
    return (Shards) finder;
  }

  /** The same lists and rows behind another way of finding their keys. */
  public Lexicon withFinder(KeyFinder other) {
    return new Lexicon(other, starts, lists, rows);
  }

  ModelSize size() {
    long offsetBytes = 0;
    long listBytes = 0;
    for (int shard = 0; shard < lists.length; shard++) {
      offsetBytes += starts[shard].bytes();
      listBytes += Footprint.of(lists[shard]);
    }
    long other = Footprint.object(4) + 2 * Footprint.array(lists.length, 4);
    return shards()
        .size()
        .plus(new ModelSize(0, 0, offsetBytes, listBytes, other))
        .plus(rows.size());
  }

  void write(BinaryWriter out) throws IOException {
    rows.write(out);
    shards().write(out);
    for (int shard = 0; shard < lists.length; shard++) {
      shards().writeValues(out, shard);
      starts[shard].write(out);
      out.writeChars(lists[shard]);
    }
  }

  static Lexicon read(BinaryReader in, int version, GuardKind kind, int languages)
      throws IOException {
    Rows rows = Rows.read(in, languages);
    Shards shards = Shards.read(in, version, kind);
    Lexicon lexicon =
        new Lexicon(shards, new ListStarts[shards.count()], new char[shards.count()][], rows);
    for (int shard = 0; shard < shards.count(); shard++) {
      shards.readValues(in, shard);
      lexicon.starts[shard] = ListStarts.read(in, version, shards.slots(shard));
      lexicon.lists[shard] = in.readChars();
      if (in.isStrict()) {
        in.require(lexicon.isSound(shard, languages), "a table's values are out of range");
      }
    }
    return lexicon;
  }

  private boolean isSound(int shard, int languages) {
    int slots = shards().slots(shard);
    char[] list = lists[shard];
    boolean sound = list.length > 0 && Postings.isLast(list[list.length - 1]);
    for (int i = 0; sound && i < list.length; i++) {
      sound = Postings.language(list[i]) < languages;
    }
    for (int slot = 0; sound && slot < slots; slot++) {
      int value = shards().value(shard, slot);
      if (Postings.isList(value)) {
        int start = starts[shard].ofBlockWith(slot) + Postings.index(value);
        sound = start >= 0 && start < list.length;
      } else {
        sound =
            Postings.isLast(value)
                ? Postings.language(value) < languages
                : Postings.index(value) < Math.max(1, rows.count());
      }
    }
    return sound;
  }
}
