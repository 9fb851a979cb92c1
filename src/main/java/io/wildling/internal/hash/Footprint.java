package io.wildling.internal.hash;

/** Heap bytes of arrays and small objects on a 64-bit JVM with compressed references. */
public final class Footprint {
  private Footprint() {}

  /** An object with this many int or reference fields. */
  public static long object(int fields) {
    return align(12 + 4L * fields);
  }

  public static long array(long length, int bytesPerElement) {
    return align(16 + length * bytesPerElement);
  }

  public static long of(byte[] array) {
    return array(array.length, Byte.BYTES);
  }

  public static long of(char[] array) {
    return array(array.length, Character.BYTES);
  }

  public static long of(int[] array) {
    return array(array.length, Integer.BYTES);
  }

  public static long of(long[] array) {
    return array(array.length, Long.BYTES);
  }

  /** A string and its bytes. */
  public static long of(String text) {
    return object(3) + array(text.length(), text.chars().allMatch(c -> c <= 0xFF) ? 1 : 2);
  }

  private static long align(long bytes) {
    return (bytes + 7) & -8;
  }
}
