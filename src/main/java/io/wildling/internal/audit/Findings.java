package io.wildling.internal.audit;

import io.wildling.Detection;
import java.util.List;
import java.util.SortedMap;

/**
 * What an audit found.
 *
 * @param choice which column holds the text, for people
 * @param surest the suspects that were kept, surest first
 * @param suspects how many there were in all
 * @param checked the rows with a label that the model knows
 * @param unlabelled the rows without a label, or with "und"
 * @param unknownLabels how many rows have each label that the model does not know
 */
public record Findings(
    String choice,
    List<Suspect> surest,
    long suspects,
    long checked,
    long unlabelled,
    SortedMap<String, Long> unknownLabels) {

  /**
   * A row whose text seems to be in another language than its label says.
   *
   * @param row its number among the rows of data, from 1
   * @param line the line of the file that it starts on
   * @param excerpt the start of its text, on one line
   */
  public record Suspect(long row, long line, String label, Detection detected, String excerpt) {}
}
