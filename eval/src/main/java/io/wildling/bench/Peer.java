package io.wildling.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/** A detector under comparison. Tags are in its own spelling. */
interface Peer {
  /** A tag, and whether the detector itself would vouch for it. */
  record Answer(String tag, boolean reliable) {}

  List<Answer> answers(List<String> texts) throws IOException, InterruptedException;

  /** Texts a second on one thread, over about a second. */
  double speed(String[] texts) throws IOException, InterruptedException;

  /** The languages that it has; empty if it cannot say. */
  Collection<String> languages();

  /** From the start of loading, in a fresh process. */
  double firstAnswerMillis() throws IOException, InterruptedException;

  /** What it holds in a fresh process after these texts, a line each. */
  double megabytes(Path texts) throws IOException, InterruptedException;
}
