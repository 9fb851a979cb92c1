package io.wildling.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.wildling.LanguageDetector;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.stream.IntStream;

/**
 * Two threads on one detector against two processes, which share nothing but the machine; and what
 * a call allocates on a thread that lives for that call alone.
 */
public final class ThreadScaling {
  private static final int ROUNDS = 7;
  private static final int WARM_UP = 5;
  private static final int SHORT_THREADS = 5000;

  private ThreadScaling() {}

  /**
   * Takes a folder of texts; with a second argument it is the other process, which runs on demand.
   */
  public static void main(String[] args)
      throws IOException, InterruptedException, ReflectiveOperationException {
    String[] texts = Texts.shuffled(Texts.read(Path.of(args[0])));
    JavaPeer peer = JavaPeer.load("Wildling");
    IntStream.range(0, WARM_UP).forEach(round -> peer.speed(texts));
    if (args.length > 1) {
      System.out.println(0);
      new BufferedReader(new InputStreamReader(System.in, UTF_8))
          .lines()
          .forEach(line -> System.out.println(peer.speed(texts)));
      return;
    }
    Process other =
        new ProcessBuilder(
                Texts.java(
                    "-cp",
                    System.getProperty("java.class.path"),
                    ThreadScaling.class.getName(),
                    args[0],
                    "other"))
            .start();
    List<Double> threads = new ArrayList<>();
    List<Double> processes = new ArrayList<>();
    try (BufferedReader from = other.inputReader();
        BufferedWriter to = other.outputWriter()) {
      from.readLine();
      JavaPeer second = JavaPeer.load("Wildling");
      String[] otherOrder =
          IntStream.range(0, texts.length)
              .mapToObj(i -> texts[texts.length - 1 - i])
              .toArray(String[]::new);
      for (int round = 0; round < ROUNDS; round++) {
        double one = peer.speed(texts);
        CompletableFuture<Double> beside =
            CompletableFuture.supplyAsync(() -> second.speed(otherOrder));
        threads.add((peer.speed(texts) + beside.join()) / one);
        to.append('\n').flush();
        processes.add((peer.speed(texts) + Double.parseDouble(from.readLine())) / one);
      }
    }
    other.waitFor();
    System.out.printf(
        "Two threads give %.2f times one, and two processes %.2f.%n",
        Texts.median(threads), Texts.median(processes));
    System.out.printf(
        "Bytes for a call on a new thread: %.0f%n",
        allocated(Executors.defaultThreadFactory(), texts));
    if (Runtime.version().feature() >= 21) {
      Object builder = Thread.class.getMethod("ofVirtual").invoke(null);
      System.out.printf(
          "On a virtual thread: %.0f%n",
          allocated(
              (ThreadFactory)
                  Class.forName("java.lang.Thread$Builder").getMethod("factory").invoke(builder),
              texts));
    }
  }

  /** Beyond what the same threads allocate without detecting. */
  private static double allocated(ThreadFactory factory, String[] texts)
      throws InterruptedException, ReflectiveOperationException {
    long[] bytes = new long[2];
    for (int detecting : new int[] {1, 0, 1}) {
      long before = totalAllocated();
      for (int i = 0; i < SHORT_THREADS; i += 100) {
        List<Thread> started =
            IntStream.range(i, i + 100)
                .mapToObj(
                    n ->
                        factory.newThread(
                            () -> {
                              if (detecting == 1) {
                                LanguageDetector.standard().detect(texts[n % texts.length]);
                              }
                            }))
                .toList();
        started.forEach(Thread::start);
        for (Thread thread : started) {
          thread.join();
        }
      }
      bytes[detecting] = totalAllocated() - before;
    }
    return (double) (bytes[1] - bytes[0]) / SHORT_THREADS;
  }

  /** Java 17.0.9 and 21 have this method, but the API that is compiled against does not. */
  private static long totalAllocated() throws ReflectiveOperationException {
    return (Long)
        Class.forName("com.sun.management.ThreadMXBean")
            .getMethod("getTotalThreadAllocatedBytes")
            .invoke(ManagementFactory.getThreadMXBean());
  }
}
