package io.wildling.internal.tag;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The parts of a language tag, and the one spelling of each language code. */
public final class Subtags {
  private static final Pattern TAG_LIKE =
      Pattern.compile("[A-Za-z]{2,3}([-_][A-Za-z0-9]{1,8}){0,7}");

  private static final Map<String, String> CODES = codes();

  private Subtags() {}

  /** Whether the label has the shape of a language tag, as opposed to a user's own label. */
  public static boolean isTagLike(String label) {
    return TAG_LIKE.matcher(label).matches();
  }

  /** The tag in BCP 47's spelling: {@code deu_latn} gives {@code de-Latn}. */
  public static String canonical(String tagLike) {
    String[] parts = tagLike.toLowerCase(Locale.ROOT).split("[-_]", -1);
    String spelling = Registry.get("spelling", parts[0]);
    parts[0] = spelling.isEmpty() ? CODES.getOrDefault(parts[0], parts[0]) : spelling;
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

  /** The script that a canonical tag's region implies, or empty. */
  public static String scriptOfRegion(String tag) {
    return Registry.get("region", tag.replaceFirst("^([^-]+-[^-]+)-.*", "$1"));
  }

  /** Without extensions and private use, and in its preferred form if it is grandfathered. */
  static String bare(String label) {
    String tag = label.replaceFirst("(?<=..)[-_][A-Za-z0-9][-_][-\\w]+$", "");
    String preferred = Registry.get("preferred", tag.toLowerCase(Locale.ROOT).replace('_', '-'));
    return preferred.isEmpty() ? tag : preferred;
  }

  public static String withoutScript(String tag) {
    String script = script(tag);
    return script.isEmpty() ? tag : tag.replaceFirst("-" + script, "");
  }

  /** Drops the region of a canonical tag that has nothing after it: {@code sr-Latn-RS}. */
  public static String withoutRegion(String tag) {
    return isTagLike(tag)
        ? tag.replaceFirst("^([a-z]+(-[A-Z][a-z]{3})?)-([A-Z]{2}|\\d{3})$", "$1")
        : tag;
  }

  /** Whether two ISO 15924 codes agree: Kore is a form of Hang, and Hans of Hani. */
  public static boolean isSameScript(String a, String b) {
    return a.equals(b)
        || (!a.isEmpty()
            && !b.isEmpty()
            && (Registry.get("form", a).equals(b) || Registry.get("form", b).equals(a)));
  }

  /** Whether four letters are the code of a script. */
  public static boolean isKnownScript(String code) {
    try {
      Character.UnicodeScript.forName(code);
      return true;
    } catch (IllegalArgumentException e) {
      return !Registry.get("form", code).isEmpty();
    }
  }

  /** The script that a language is usually written in. */
  public static String usualScript(String language) {
    String script = Registry.get("script", language);
    return script.isEmpty() ? "Latn" : script;
  }

  /** The macrolanguage of a canonical tag, or empty. */
  public static String macrolanguage(String tag) {
    return Registry.get("macrolanguage", language(tag));
  }

  /** Drops a macrolanguage that stands before its member: {@code zh-yue} gives {@code yue}. */
  public static String withoutMacrolanguage(String tag) {
    String rest = tag.substring(tag.indexOf('-') + 1);
    return isTagLike(rest)
            && language(rest).length() == 3
            && macrolanguage(rest).equals(language(tag))
        ? canonical(rest)
        : tag;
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

    return Map.copyOf(codes);
  }
}
