package io.wildling.internal.model.csv;

import io.wildling.internal.io.Problems;
import io.wildling.internal.tag.LanguageInfo;
import io.wildling.internal.tag.Subtags;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Turns the labels in users' data into a model's tags, and tags into safe file names. */
public final class Labels {
  private static final Pattern OWN_LABEL =
      Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} _.-]*");
  private static final int MAX_BYTES = 64;

  private Labels() {}

  /**
   * {@code deu}, {@code deu_Latn}, {@code DE} and {@code German} all give {@code de}. A label that
   * names no language is kept as it is.
   *
   * @throws IllegalArgumentException if the label cannot be used
   */
  public static String toTag(String label) {
    String name =
        requireValid(
            Normalizer.normalize(label, Normalizer.Form.NFKC)
                .strip()
                .replaceFirst("(?<=\\w)\\.$", ""));
    if (!Subtags.isTagLike(name)) {
      return Catalogue.byName(name).map(LanguageInfo::tag).orElse(name);
    }
    String tag = requireValid(Subtags.withoutMacrolanguage(Subtags.canonical(name)));
    String usual =
        Catalogue.byTag(Subtags.language(tag))
            .map(LanguageInfo::script)
            .orElse(Subtags.usualScript(Subtags.language(tag)));
    return Subtags.isSameScript(usual, Subtags.script(tag)) ? Subtags.withoutScript(tag) : tag;
  }

  static String requireValid(String label) {
    if (label.getBytes(StandardCharsets.UTF_8).length > MAX_BYTES
        || !OWN_LABEL.matcher(label).matches()) {
      throw new IllegalArgumentException(
          Problems.quote(label)
              + " is not a label: use letters, digits, space, '-', '_' and '.', starting with a"
              + " letter or digit, in at most "
              + MAX_BYTES
              + " bytes");
    }
    if (label.equalsIgnoreCase(LanguageInfo.UNDETERMINED)) {
      throw new IllegalArgumentException(
          "\"und\" is not a label: it is the answer for no language");
    }
    return label;
  }

  /** Percent-encodes all but ASCII letters, digits, hyphen and underscore. */
  static String fileName(String tag) {
    StringBuilder name = new StringBuilder();
    for (byte b : tag.getBytes(StandardCharsets.UTF_8)) {
      if (b == '-' || b == '_' || (b > 0 && Character.isLetterOrDigit(b))) {
        name.append((char) b);
      } else {
        name.append(String.format(Locale.ROOT, "%%%02X", b));
      }
    }
    return name.toString();
  }
}
