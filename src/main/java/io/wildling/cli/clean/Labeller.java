package io.wildling.cli.clean;

import io.wildling.Detection;
import io.wildling.LanguageDetector;
import io.wildling.cli.answer.Answer;
import io.wildling.internal.records.AddedColumn;
import io.wildling.internal.records.Edit;
import io.wildling.internal.records.ParsedRecord;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Adds the answer to each record, in columns whose names start with the prefix. */
public record Labeller(LanguageDetector detector, String prefix, boolean addsShares)
    implements Editor {
  @Override
  public List<AddedColumn> addedColumns() {
    List<AddedColumn> columns = new ArrayList<>();
    columns.add(new AddedColumn(prefix + "language", AddedColumn.Type.TAG));
    columns.add(new AddedColumn(prefix + "confidence", AddedColumn.Type.FRACTION));
    columns.add(new AddedColumn(prefix + "reliable", AddedColumn.Type.FLAG));
    if (addsShares) {
      columns.add(new AddedColumn(prefix + "shares", AddedColumn.Type.SHARES));
    }
    return columns;
  }

  @Override
  public Edit edit(ParsedRecord record, RecordLanguage verdict) {
    Detection answer = verdict.answer();
    List<Object> values = new ArrayList<>(4);
    values.add(answer.tag());
    values.add(fraction(answer.confidence()));
    values.add(answer.isReliable());
    if (addsShares) {
      Map<String, BigDecimal> shares = new LinkedHashMap<>();
      detector.shares(record.text()).forEach((tag, share) -> shares.put(tag, fraction(share)));
      values.add(shares);
    }
    return Edit.adding(values);
  }

  @Override
  public boolean keepsBlanks() {
    return true;
  }

  private static BigDecimal fraction(double value) {
    return new BigDecimal(Answer.decimal(value));
  }
}
