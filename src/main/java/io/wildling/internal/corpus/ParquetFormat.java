package io.wildling.internal.corpus;

import io.wildling.internal.io.Opener;
import io.wildling.internal.parquet.Parquet;
import io.wildling.internal.records.Fields;
import io.wildling.internal.records.ParsedRecord;
import io.wildling.internal.records.RawRecord;
import io.wildling.internal.records.RecordSource;
import io.wildling.internal.support.Problems;
import java.io.IOException;
import java.nio.file.Path;

/** The rows of a Parquet file. */
record ParquetFormat(Fields fields) implements CorpusFile.Format {
  static ParquetFormat recognise(Path file, ReadOptions options) throws IOException {
    return new ParquetFormat(Parquet.fields(file, options));
  }

  @Override
  public boolean isLabelled() {
    return fields.label() != null;
  }

  @Override
  public void read(CorpusFile file, Sink sink, Opener opener) throws IOException {
    RowSink rows = new RowSink(file.path().toString(), file.tag(), sink);
    String label = fields.label();
    rows.note(
        (label == null ? "" : "the label is " + Problems.quote(label) + ", and ")
            + fields.describe());
    try (RecordSource source = Parquet.open(file.path(), file.options())) {
      for (RawRecord row = source.next(); row != null; row = source.next()) {
        ParsedRecord record = row.parse();
        rows.text(row.line(), record.label(), record.text());
      }
    }
  }
}
