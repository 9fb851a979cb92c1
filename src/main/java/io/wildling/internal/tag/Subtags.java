package io.wildling.internal.tag;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The parts of a language tag, and the one spelling of each language code. */
public final class Subtags {
  private static final Pattern TAG_LIKE =
      Pattern.compile("[A-Za-z]{2,3}([-_][A-Za-z0-9]{1,8}){0,7}");

  /**
   * Retired codes, library codes (ISO 639-2/B), and the member that stands for a macrolanguage in
   * FLORES and elsewhere, each followed by the code that models use.
   */
  private static final String ALIASES =
      "iw he in id ji yi jw jv mo ro no nb nor nb fil tl tw ak twi ak alb sq arm hy baq eu bur my"
          + " chi zh cze cs dut nl fre fr geo ka ger de gre el ice is mac mk mao mi may ms per fa"
          + " rum ro slo sk tib bo wel cy arb ar zsm ms zlm ms pes fa swh sw azj az uzn uz khk mn"
          + " lvs lv ekk et als sq npi ne ory or pbt ps plt mg gaz om kmr ku knc kr quy qu ayr ay"
          + " ydd yi dik din fuv ff cmn zh gug gn";

  private static final Map<String, String> CODES = codes();

  private Subtags() {}

  /** Whether the label has the shape of a language tag, as opposed to a user's own label. */
  public static boolean isTagLike(String label) {
    return TAG_LIKE.matcher(label).matches();
  }

  /** The tag in BCP 47's spelling: {@code deu_latn} gives {@code de-Latn}. */
  public static String canonical(String tagLike) {
    String[] parts = tagLike.toLowerCase(Locale.ROOT).split("[-_]", -1);
    parts[0] = CODES.getOrDefault(parts[0], parts[0]);
    for (int i = 1; i < parts.length && parts[i].length() > 1; i++) {
      if (i == 1 && isScript(parts[i])) {
        parts[i] = Character.toUpperCase(parts[i].charAt(0)) + parts[i].substring(1);
      } else if (parts[i].length() == 2) {
        parts[i] = parts[i].toUpperCase(Locale.ROOT);
      }
    }
    return String.join("-", parts);
  }

  /** A canonical tag's language code; a user's own label whole. */
  public static String language(String tag) {
    return isTagLike(tag) ? tag.split("-", -1)[0] : tag;
  }

  /** A canonical tag's script subtag, or empty. */
  public static String script(String tag) {
    String[] parts = tag.split("-", -1);
    return isTagLike(tag) && parts.length > 1 && isScript(parts[1]) ? parts[1] : "";
  }

  public static String withoutScript(String tag) {
    String script = script(tag);
    return script.isEmpty() ? tag : tag.replaceFirst("-" + script, "");
  }

  /** Whether two ISO 15924 codes name one way of writing: Korean is both Kore and Hang. */
  public static boolean isSameScript(String a, String b) {
    return a.replace("Kore", "Hang").equals(b.replace("Kore", "Hang"));
  }

  /** The ISO 639-3 code of a canonical tag's language, or empty. */
  public static String iso6393(String tag) {
    String language = isTagLike(tag) ? language(tag) : "";
    if (language.length() != 2) {
      return language;
    }
    return CODES.containsValue(language) ? Locale.forLanguageTag(language).getISO3Language() : "";
  }

  private static boolean isScript(String subtag) {
    return subtag.length() == 4 && subtag.chars().allMatch(Character::isLetter);
  }

  private static Map<String, String> codes() {
    Map<String, String> codes = new HashMap<>();
    for (String code : Locale.getISOLanguages()) {
      Locale locale = Locale.forLanguageTag(code);
      codes.put(locale.getISO3Language(), locale.toLanguageTag());
    }
    codes.put("ron", "ro");
    String[] aliases = ALIASES.split(" ", -1);
    for (int i = 0; i < aliases.length; i += 2) {
      codes.put(aliases[i], aliases[i + 1]);
    }
    return Map.copyOf(codes);
  }
}
