package io.wildling.cli.clean;

import io.wildling.Detection;
import io.wildling.internal.tag.LanguageInfo;

/**
 * A record's language.
 *
 * @param isOutside whether the text is almost surely in none of the candidates. A detector answers
 *     the nearest one even then, so Finnish is German to one that may only say German or English.
 */
public record RecordLanguage(Detection answer, boolean isOutside) {
  /** The tag to file the record under. */
  String tag() {
    return isOutside ? LanguageInfo.UNDETERMINED : answer.tag();
  }
}
