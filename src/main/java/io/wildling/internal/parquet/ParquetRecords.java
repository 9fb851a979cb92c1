package io.wildling.internal.parquet;

import io.wildling.internal.records.AddedColumn;
import io.wildling.internal.records.BadRowException;
import io.wildling.internal.records.Fields;
import io.wildling.internal.records.ParsedRecord;
import io.wildling.internal.records.RawRecord;
import io.wildling.internal.records.RecordFormat;
import io.wildling.internal.records.RecordSource;
import io.wildling.internal.records.RecordWriter;
import io.wildling.internal.support.BadInputException;
import io.wildling.internal.support.Problems;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.jspecify.annotations.Nullable;

/** The rows of a Parquet file. */
final class ParquetRecords implements RecordSource {
  /** A column's reader needs one, though we take the values from the reader itself. */
  private static final PrimitiveConverter UNUSED = new PrimitiveConverter() {};

  private final String name;
  private final Footer footer;
  private final Fields fields;
  private final ChosenColumns chosen;
  private final SeekableByteChannel channel;
  private final Iterator<BlockMetaData> rowGroups;
  private final List<ColumnReader> readers = new ArrayList<>();
  private final Row.Cutter cutter = new Row.Cutter();
  private long rowsRead;
  private long leftInGroup;

  ParquetRecords(Path file, Fields.Chooser chooser) throws IOException {
    name = file.toString();
    footer = Footer.read(file);
    fields = chooser.choose(name, footer.schema().names());
    chosen = ChosenColumns.find(name, footer.schema(), fields);
    rowGroups = footer.rowGroups().stream().filter(group -> group.getRowCount() > 0).iterator();
    channel = Files.newByteChannel(file);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public RecordFormat format() {
    return RecordFormat.PARQUET;
  }

  @Override
  public String choice() {
    return fields.describe();
  }

  @Override
  public @Nullable RawRecord next() throws IOException {
    try {
      if (leftInGroup == 0) {
        readers.clear();
        if (!rowGroups.hasNext()) {
          return null;
        }
        start(rowGroups.next());
      }
      Row row = cutter.next(readers);
      leftInGroup--;
      return new Raw(++rowsRead, row);
    } catch (IOException | RuntimeException e) {
      // Parquet's decoders meet damaged data with all kinds of exceptions.
      throw new BadInputException(
          name
              + ": cannot read Parquet from row "
              + (rowsRead + 1)
              + " on: "
              + Problems.describe(e),
          e);
    }
  }

  @Override
  public boolean hasSameColumns(RecordSource other) {
    return other instanceof ParquetRecords parquet
        && parquet.footer.schema().type().getFields().equals(footer.schema().type().getFields());
  }

  @Override
  public RecordWriter newWriter(OutputStream out, List<AddedColumn> added) throws IOException {
    AddedColumn.requireUnused(name, added, footer.schema().names());
    return new ParquetOutput(out, footer, added);
  }

  @Override
  public void close() throws IOException {
    readers.clear();
    channel.close();
  }

  private void start(BlockMetaData group) throws IOException {
    for (Schema.Column column : footer.schema().columns()) {
      ColumnPages pages = new ColumnPages(channel, group.getColumns().get(column.index()));
      readers.add(new ColumnReaderImpl(column.descriptor(), pages, UNUSED, null));
    }
    leftInGroup = group.getRowCount();
  }

  private final class Raw implements RawRecord {
    private final long number;
    private final Row row;

    Raw(long number, Row row) {
      this.number = number;
      this.row = row;
    }

    @Override
    public long line() {
      return number;
    }

    @Override
    public int size() {
      return row.size();
    }

    @Override
    public String asWritten() {
      StringJoiner text = new StringJoiner("\t");
      for (Schema.Column column : footer.schema().columns()) {
        for (Row.Cells cells = row.cells(column); cells.next(); ) {
          if (cells.hasValue()) {
            text.add(column.path() + "=" + cells.display());
          }
        }
      }
      return text.toString();
    }

    @Override
    public ParsedRecord parse() throws BadRowException {
      try {
        return new ParquetRecord(row, chosen, chosen.textsOf(row));
      } catch (CharacterCodingException e) {
        throw new BadRowException(name, number, "the text is not UTF-8");
      }
    }
  }
}
