package io.wildling.internal.train;

import io.wildling.internal.corpus.Sink;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Gathers a file's rows into batches that are worth handing to another thread. */
final class Batcher implements Sink {
  private static final int BATCH_CHARS = 1 << 16;

  /** What a row costs beside its text, so that a batch of tiny rows ends too. */
  private static final int CHARS_PER_ROW = 20;

  /** A line of text if {@code count} is 0, otherwise an entry of a count list. */
  record Item(String label, String text, long count) {}

  /** Takes a batch, and may keep it. */
  interface Receiver {
    void accept(List<Item> batch) throws IOException;
  }

  private final Receiver receiver;
  private final Consumer<String> notes;
  private List<Item> items = new ArrayList<>();
  private int chars;

  Batcher(Receiver receiver, Consumer<String> notes) {
    this.receiver = receiver;
    this.notes = notes;
  }

  /** Such rows are skipped and counted later. */
  @Override
  public boolean acceptsUndetermined() {
    return true;
  }

  @Override
  public void text(String label, String text) throws IOException {
    count(label, text, 0);
  }

  @Override
  public void count(String label, String entry, long count) throws IOException {
    items.add(new Item(label, entry, count));
    chars += entry.length() + CHARS_PER_ROW;
    if (chars >= BATCH_CHARS) {
      flush();
    }
  }

  @Override
  public void note(String note) {
    notes.accept(note);
  }

  void flush() throws IOException {
    List<Item> batch = items;
    items = new ArrayList<>();
    chars = 0;
    receiver.accept(batch);
  }
}
