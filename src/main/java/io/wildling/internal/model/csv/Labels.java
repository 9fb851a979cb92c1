package io.wildling.internal.model.csv;

import io.wildling.internal.support.Problems;
import io.wildling.internal.tag.LanguageInfo;
import io.wildling.internal.tag.Registry;
import io.wildling.internal.tag.Subtags;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the labels in users' data into a model's tags, and tags into safe file names. */
public final class Labels {
  private static final Pattern OWN_LABEL =
      Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} _.-]*");
  private static final Pattern QUALIFIED = Pattern.compile("([^()]{1,40}?) ?\\(([^()]*)\\)");
  private static final Pattern UNDETERMINED = Pattern.compile("(?i)und([-_][a-z]{4})?");
  private static final int MAX_BYTES = 64;

  private Labels() {}

  /**
   * {@code deu}, {@code deu_Latn}, {@code DE}, {@code German} and {@code Deutsch} all give {@code
   * de}. A label that names no language is kept as it is.
   *
   * @throws IllegalArgumentException if the label cannot be used
   */
  public static String toTag(String label) {
    String name =
        Normalizer.normalize(label, Normalizer.Form.NFKC).strip().replaceFirst("(?<=\\w)\\.$", "");
    if (!Subtags.isTagLike(name)) {
      return byName(name).orElseGet(() -> requireValid(name));
    }
    String tag = requireValid(Subtags.withoutMacrolanguage(Subtags.canonical(name)));
    String usual =
        Catalogue.byTag(Subtags.language(tag))
            .map(LanguageInfo::script)
            .orElse(Subtags.usualScript(Subtags.language(tag)));
    return Subtags.isSameScript(usual, Subtags.script(tag)) ? Subtags.withoutScript(tag) : tag;
  }

  /** Whether a label is "und", with or without a script: the answer for no language. */
  public static boolean isUndetermined(String label) {
    return UNDETERMINED.matcher(label.strip()).matches();
  }

  /** Whether a label names a language that the default model has, or any code with a script. */
  public static boolean isLanguage(String label) {
    if (!Subtags.isTagLike(label)) {
      return byName(label).isPresent();
    }
    String tag = Subtags.canonical(label);
    return looksLikeTag(label)
        && (Catalogue.byTag(Subtags.language(tag)).isPresent()
            || Catalogue.byTag(tag).isPresent()
            || !Subtags.script(tag).isEmpty());
  }

  /** Stricter than the shape of a tag, which "ud-more" has too: its second part is no script. */
  public static boolean looksLikeTag(String label) {
    if (!Subtags.isTagLike(label)) {
      return false;
    }
    String tag = Subtags.canonical(label);
    String script = Subtags.script(tag);
    return (script.isEmpty() || Subtags.isKnownScript(script))
        && Subtags.withoutMacrolanguage(Subtags.withoutScript(tag))
            .matches("[a-z]+(-[A-Z]{2}|-\\d{3})?(-x-.*)?");
  }

  /** A language's English or own name. Of what follows in brackets, only a script counts. */
  private static Optional<String> byName(String name) {
    Matcher qualified = QUALIFIED.matcher(name);
    String own = Registry.get("name", name.toLowerCase(Locale.ROOT).replace(' ', '_'));
    return Catalogue.byName(name)
        .map(LanguageInfo::tag)
        .or(() -> Optional.of(own).filter(tag -> !tag.isEmpty()))
        .or(
            () ->
                !qualified.matches()
                    ? Optional.empty()
                    : byName(qualified.group(1))
                        .map(
                            tag -> {
                              String script =
                                  Registry.get(
                                      "writing", qualified.group(2).toLowerCase(Locale.ROOT));
                              return script.isEmpty()
                                  ? tag
                                  : toTag(Subtags.language(tag) + "-" + script);
                            }));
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
