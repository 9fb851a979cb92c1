package io.wildling.bench;

import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * In a fresh JVM: prints the milliseconds to a peer's first answer, or the megabytes it retains.
 */
public final class ColdStart {
  private ColdStart() {}

  /** Takes a peer, and either "time" or a file of texts to detect before measuring the memory. */
  public static void main(String[] args) throws IOException {
    boolean timeOnly = args[1].equals("time");
    List<String> texts = timeOnly ? List.of() : Files.readAllLines(Path.of(args[1]));
    // Opens every jar, so that a peer is not charged for the indexes of those listed before it.
    ClassLoader.getSystemResource("no such resource");
    // A collection shrinks the heap and slows the load, hence the two kinds of run.
    long before = timeOnly ? 0 : usedHeap();
    long start = System.nanoTime();
    JavaPeer peer = JavaPeer.load(args[0]);
    peer.detect("Wo ist der Bahnhof?");
    long nanos = System.nanoTime() - start;
    try {
      texts.forEach(peer::detect);
      System.out.println((double) (timeOnly ? nanos : usedHeap() - before) / 1e6);
    } finally {
      Reference.reachabilityFence(peer);
      Reference.reachabilityFence(texts);
    }
  }

  static long usedHeap() {
    System.gc();
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
