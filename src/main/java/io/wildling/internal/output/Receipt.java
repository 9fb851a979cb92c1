package io.wildling.internal.output;

import io.wildling.internal.json.JsonObject;
import io.wildling.internal.json.JsonSyntax;
import io.wildling.internal.support.BadInputException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.CRC32;

/**
 * What a run did with one shard. It is stored before the outputs are moved into place, so the shard
 * is done if it has a receipt and all the outputs exist.
 *
 * @param call the command, with the options that decide what is written
 * @param input the shard's {@link #fingerprint}
 * @param outputs paths below the output folder
 */
record Receipt(String call, String input, List<String> outputs, List<String> counts) {
  private static final int SAMPLED_BYTES = 1 << 16;

  /** A file's size and a checksum of its two ends, which survive a copy as its date would not. */
  static String fingerprint(Path file) throws IOException {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      byte[] bytes = new byte[(int) Math.min(SAMPLED_BYTES, in.length())];
      CRC32 checksum = new CRC32();
      for (long start : new long[] {0, in.length() - bytes.length}) {
        in.seek(start);
        in.readFully(bytes);
        checksum.update(bytes);
      }
      return in.length() + ":" + Long.toHexString(checksum.getValue());
    }
  }

  static Receipt read(Path file) throws IOException {
    try {
      JsonObject json = JsonObject.parse(Files.readString(file), List.of());
      return new Receipt(
          json.first("call"), json.first("input"), texts(json, "outputs"), texts(json, "counts"));
    } catch (IOException e) {
      throw new BadInputException(
          file + ": cannot be read; delete it and its shard's output to do that shard again", e);
    }
  }

  void write(Path file) throws IOException {
    Files.writeString(
        file,
        String.format(
            "{\"call\":%s,\"input\":%s,\"outputs\":%s,\"counts\":%s}%n",
            JsonSyntax.quote(call), JsonSyntax.quote(input), array(outputs), array(counts)));
  }

  private static List<String> texts(JsonObject json, String name) {
    return json.values(name).stream()
        .map(value -> value instanceof JsonObject.Scalar scalar ? scalar.text() : "")
        .toList();
  }

  private static String array(List<String> texts) {
    return texts.stream().map(JsonSyntax::quote).collect(Collectors.joining(",", "[", "]"));
  }
}
