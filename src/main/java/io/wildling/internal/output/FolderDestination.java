package io.wildling.internal.output;

import io.wildling.internal.dataset.Shard;
import io.wildling.internal.records.AddedColumn;
import io.wildling.internal.records.Edit;
import io.wildling.internal.records.ParsedRecord;
import io.wildling.internal.records.RecordSource;
import io.wildling.internal.support.BadInputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A folder with outputs for each shard, whole or not at all, which a later run can complete. */
public final class FolderDestination implements Destination {
  /** One thread reads and writes a shard, and keeps about so many busy with detection. */
  private static final int THREADS_PER_LANE = 4;

  /** Room for a large row group on its way in, and one on its way out. */
  private static final long HEAP_PER_LANE = 512L << 20;

  private static final long MAX_SPLIT_BUDGET = 128L << 20;

  /** How the outputs are laid out. */
  public enum Layout {
    /** {@code DIR/part-0.jsonl}. */
    MIRRORED,
    /** {@code DIR/de/part-0.jsonl}. */
    BY_LANGUAGE
  }

  /**
   * What is to be written.
   *
   * @param call the command, with the options that decide what is written
   */
  public record Plan(Path folder, Layout layout, String call, List<Shard> shards) {}

  private final Plan plan;
  private final Ledger ledger;
  private final int lanes;
  private final OutputStream badRows;
  private final Consumer<String> warnings;

  public FolderDestination(Plan plan, int threads, OutputStream badRows, Consumer<String> warnings)
      throws IOException {
    this.plan = plan;
    this.badRows = badRows;
    this.warnings = warnings;
    ledger = new Ledger(plan.folder, plan.call);
    long room = Runtime.getRuntime().maxMemory() / HEAP_PER_LANE;
    int useful = Math.min(plan.shards.size(), (threads - 1) / THREADS_PER_LANE + 1);
    lanes = (int) Math.max(1, Math.min(useful, room));
    if (Files.exists(plan.folder) && !Files.isDirectory(plan.folder)) {
      throw new BadInputException(plan.folder + ": is a file, where a folder is needed");
    }
  }

  /** Whether this is where an output folder keeps its own records. */
  public static boolean isLedger(Path path) {
    return path.endsWith(Ledger.HIDDEN);
  }

  @Override
  public int lanes() {
    return lanes;
  }

  @Override
  public Optional<List<String>> earlierCounts(Shard shard) throws IOException {
    Optional<Receipt> receipt = ledger.find(shard);
    Path mirror = plan.folder.resolve(shard.place());
    if (receipt.isEmpty()
        && plan.layout == Layout.MIRRORED
        && shard instanceof Shard.File input
        && Files.isRegularFile(mirror)
        && Files.size(mirror) > 0) {
      if (Files.exists(input.path()) && Files.isSameFile(input.path(), mirror)) {
        throw new BadInputException(mirror + ": is the input itself; write to another folder");
      }
      warnings.accept(
          mirror
              + ": exists, though no run is known to have made it; it is left as it is, and "
              + input.path()
              + " is not read");
      return Optional.of(List.of());
    }
    return receipt.filter(ledger::isComplete).map(Receipt::counts);
  }

  @Override
  public ShardOutput open(Shard shard, RecordSource source, List<AddedColumn> added)
      throws IOException {
    Path place =
        shard instanceof Shard.Piped && !shard.place().toString().contains(".")
            ? Path.of(shard.place() + "." + source.format().extension())
            : shard.place();
    long budget = Math.min(MAX_SPLIT_BUDGET, Runtime.getRuntime().maxMemory() / 10 / lanes);
    Stage stage = ledger.stage(shard);
    try {
      return new Part(
          shard,
          stage,
          plan.layout == Layout.MIRRORED
              ? new MirroredFile(stage, place, source, added)
              : new LanguageFiles(stage, place, source, added, budget));
    } catch (IOException e) {
      stage.close();
      throw e;
    }
  }

  /** Gathers the bad rows of this run and of earlier ones, in the order of the shards. */
  @Override
  public void finish() throws IOException {
    for (Shard shard : plan.shards) {
      Path rows = plan.folder.resolve(Ledger.badRows(shard));
      if (Files.exists(rows)) {
        Files.copy(rows, badRows);
      }
    }
  }

  @Override
  public void close() {}

  private final class Part implements ShardOutput {
    private final Shard shard;
    private final Stage stage;
    private final ShardFiles files;
    private @Nullable OutputStream setAside;

    Part(Shard shard, Stage stage, ShardFiles files) {
      this.shard = shard;
      this.stage = stage;
      this.files = files;
    }

    @Override
    public void write(String tag, ParsedRecord record, Edit edit) throws IOException {
      files.write(tag, record, edit);
    }

    @Override
    public void setAside(BadRow row) throws IOException {
      if (setAside == null) {
        setAside = new BufferedOutputStream(stage.append(Ledger.badRows(shard)));
      }
      row.writeTo(setAside);
    }

    @Override
    public void commit(List<String> counts) throws IOException {
      files.finish();
      if (setAside != null) {
        setAside.close();
      }
      ledger.publish(shard, stage, counts);
    }

    @Override
    public void close() throws IOException {
      try (stage;
          files) {
        if (setAside != null) {
          setAside.close();
        }
      }
    }
  }
}
