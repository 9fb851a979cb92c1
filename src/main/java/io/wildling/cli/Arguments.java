package io.wildling.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Recovers arguments that Java has garbled, as it does outside ASCII under {@code LANG=C}. */
final class Arguments {
  private Arguments() {}

  static String[] decode(String[] args) throws IOException {
    if (!isGarbled(args)) {
      return args;
    }
    Path original = Path.of("/proc/self/cmdline");
    byte[] bytes = Files.isReadable(original) ? Files.readAllBytes(original) : new byte[0];
    String[] all = new String(bytes, StandardCharsets.UTF_8).split("\0", -1);
    int end = all.length - 1;
    if (end > args.length && all[end - args.length].equals(args[0])) {
      String[] recovered = Arrays.copyOfRange(all, end - args.length, end);
      // Where the bytes are valid UTF-8, a replacement character is one that the user sent.
      if (Arrays.equals(String.join("\0", all).getBytes(StandardCharsets.UTF_8), bytes)) {
        return recovered;
      }
    }
    throw new IOException(
        "an argument is not in the locale's encoding or UTF-8; pass the text by --file or standard"
            + " input, with --encoding");
  }

  private static boolean isGarbled(String[] args) {
    return Arrays.stream(args).anyMatch(arg -> arg.indexOf('\ufffd') >= 0);
  }
}
