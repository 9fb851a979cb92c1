package io.wildling.internal.output;

import io.wildling.internal.dataset.Shard;
import io.wildling.internal.support.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The hidden part of an output folder: receipts, bad rows, and shards that are under way. */
final class Ledger {
  static final Path HIDDEN = Path.of(".wildling");

  /** The fingerprint of an input that cannot be told from the next of its name. */
  private static final String UNKNOWN = "";

  private final Path folder;
  private final String call;

  Ledger(Path folder, String call) {
    this.folder = folder;
    this.call = call;
  }

  Stage stage(Shard shard) throws IOException {
    String key = Integer.toHexString(shard.place().toString().hashCode());
    return new Stage(folder, folder.resolve(HIDDEN).resolve("staged").resolve(key));
  }

  /** Below the output folder. */
  static Path badRows(Shard shard) {
    return HIDDEN.resolve("shards").resolve(shard.place() + ".bad-rows");
  }

  /**
   * The receipt of an earlier run, unless none of its outputs is left.
   *
   * @throws IOException if that run had other options or another input
   */
  Optional<Receipt> find(Shard shard) throws IOException {
    Path file = folder.resolve(receipt(shard));
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    Receipt receipt = Receipt.read(file);
    Optional<Path> left =
        receipt.outputs().stream()
            .filter(output -> !Path.of(output).startsWith(HIDDEN))
            .map(folder::resolve)
            .filter(Files::exists)
            .findFirst();
    if (left.isEmpty()) {
      return Optional.empty();
    }
    if (!receipt.call().equals(call)) {
      throw new BadInputException(
          left.get()
              + ": was made by \""
              + receipt.call()
              + "\"; give the same options to go on, or write to another folder");
    }
    if (receipt.input().equals(UNKNOWN) || !receipt.input().equals(fingerprint(shard))) {
      throw new BadInputException(
          left.get()
              + ": was made from another input of that name; delete that one's outputs, or write to"
              + " another folder");
    }
    return Optional.of(receipt);
  }

  boolean isComplete(Receipt receipt) {
    return receipt.outputs().stream().map(folder::resolve).allMatch(Files::exists);
  }

  /** Stores the receipt, and moves the outputs into place. They replace only this shard's own. */
  void publish(Shard shard, Stage stage, List<String> counts) throws IOException {
    List<Path> targets = stage.targets();
    List<String> own = find(shard).map(Receipt::outputs).orElse(List.of());
    for (Path target : targets) {
      Path file = folder.resolve(target);
      boolean isOurs = target.startsWith(HIDDEN) || own.contains(target.toString());
      if (!isOurs && Files.exists(file) && !(Files.isRegularFile(file) && Files.size(file) == 0)) {
        throw new BadInputException(
            file + ": is not empty, so it is not overwritten; move it, or write elsewhere");
      }
    }
    Files.deleteIfExists(folder.resolve(badRows(shard)));
    List<String> outputs = targets.stream().map(Path::toString).toList();
    new Receipt(call, fingerprint(shard), outputs, counts).write(stage.file(receipt(shard)));
    stage.publish(receipt(shard));
    for (Path target : targets) {
      stage.publish(target);
    }
  }

  private static Path receipt(Shard shard) {
    return HIDDEN.resolve("shards").resolve(shard.place() + ".receipt");
  }

  private static String fingerprint(Shard shard) throws IOException {
    return shard instanceof Shard.File file && Files.isRegularFile(file.path())
        ? Receipt.fingerprint(file.path())
        : UNKNOWN;
  }
}
