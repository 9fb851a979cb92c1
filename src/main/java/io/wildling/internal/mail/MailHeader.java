package io.wildling.internal.mail;

import io.wildling.internal.support.Resources;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Recognises what a mail program writes above an older message: a From/Sent/To block, or a line
 * such as "On Monday, Ann wrote:".
 *
 * <p>A block is known in any language by its shape: labelled fields, of which the first names a
 * sender and another gives a date with a time. One that lacks the time looks like any form, and is
 * known only by its word for "From".
 */
final class MailHeader {
  /** The lines with text that it takes to recognise a block, if some of its fields are wrapped. */
  static final int LINES = 8;

  private static final int MIN_FIELDS = 3;

  /** A longer line is the writer's own, however it ends. */
  private static final int MAX_ATTRIBUTION = 200;

  /** The same for a line without a date or an address. */
  private static final int MAX_BARE_ATTRIBUTION = 40;

  /** A label of a few words, perhaps in the asterisks that stand for bold type, and its value. */
  private static final Pattern FIELD =
      Pattern.compile("[*\\p{Cf}]*(\\p{L}[\\p{L}\\p{M}\\p{Cf} 　./-]{0,24})\\**[:：](?!//)[* ]*(.*)");

  private static final Pattern ADDRESS = Pattern.compile("[\\w.]@[\\w-]+\\.\\w");
  private static final Pattern DATE = Pattern.compile("\\p{Nd}{4}|\\d[./-]\\d\\d?[./-]\\d");
  private static final Pattern TIME =
      Pattern.compile("(?<![\\p{Nd}.])\\p{Nd}{1,2}[:.h]\\p{Nd}{2}(?!\\p{Nd}|\\.\\p{Nd}{4})");
  private static final Pattern DIGIT = Pattern.compile("\\p{Nd}");

  /** A few words without digits, of which the first and the last are not in small letters. */
  private static final Pattern NAME =
      Pattern.compile("(?!\\p{Ll})(?:[^\\s\\d]+ ){0,4}(?!\\p{Ll})[^\\s\\d]+");

  /** "Ann Lee wrote:", "Ann a écrit :". */
  private static final Pattern NAME_AND_VERB =
      Pattern.compile("\\S+(?: \\p{Lu}\\S*){0,2}(?: \\S+){1,2} ?[:：]");

  private static final Pattern SPACING = Pattern.compile("[\\p{Cf} 　]");

  private static final Set<String> SENDER_LABELS =
      Arrays.stream(Resources.text("/io/wildling/internal/mail/sender-labels.txt").split("\\r?\\n"))
          .filter(line -> !line.startsWith("#"))
          .collect(Collectors.toSet());

  private record Field(String label, String value) {
    boolean hasAddress() {
      return ADDRESS.matcher(value).find();
    }

    boolean isTimestamp() {
      return DATE.matcher(value).find() && TIME.matcher(value).find();
    }
  }

  private MailHeader() {}

  /** A label without a value may be a sentence that ends in a colon. */
  static boolean isField(String line) {
    Matcher field = FIELD.matcher(line);
    return field.matches() && !field.group(2).isEmpty();
  }

  /**
   * Whether a From/Sent/To block starts with the first of these lines. Directly under another field
   * the shape proves nothing, since the middle of a form may have it.
   */
  static boolean startsBlock(List<String> lines, boolean followsField) {
    List<Field> fields = leadingFields(lines);
    if (fields.size() < 2) {
      return false;
    }
    Field sender = fields.get(0);
    if (SENDER_LABELS.contains(sender.label)) {
      return fields.size() >= MIN_FIELDS || sender.hasAddress();
    }
    // A contact form starts with a name too, but does not go on with the time.
    return !followsField
        && fields.size() >= MIN_FIELDS
        && (sender.hasAddress()
            ? fields.stream().anyMatch(Field::isTimestamp)
            : NAME.matcher(sender.value).matches() && fields.get(1).isTimestamp());
  }

  /**
   * Whether a line would say who wrote a quotation, if one followed. The first line of a mail must
   * look more like it, since it may be all that the writer says: "I keep getting this answer:".
   */
  static boolean mayBeAttribution(String line, boolean isFirst) {
    if (!line.endsWith(":") && !line.endsWith("：") && !line.endsWith("--")) {
      return false;
    }
    if (DIGIT.matcher(line).find() || ADDRESS.matcher(line).find()) {
      return line.length() <= MAX_ATTRIBUTION;
    }
    return line.length() <= MAX_BARE_ATTRIBUTION
        && (!isFirst || line.endsWith("--") || NAME_AND_VERB.matcher(line).matches());
  }

  /** Whether a line says so beyond doubt: with a date, a time and an address. */
  static boolean isAttribution(String line) {
    Field whole = new Field("", line);
    return mayBeAttribution(line, false) && whole.hasAddress() && whole.isTimestamp();
  }

  /** One other line may stand between two fields, since long values are wrapped. */
  private static List<Field> leadingFields(List<String> lines) {
    List<Field> fields = new ArrayList<>();
    boolean mayWrap = false;
    for (String line : lines) {
      Matcher field = FIELD.matcher(line);
      boolean isField = field.matches();
      if (isField) {
        String label = SPACING.matcher(field.group(1)).replaceAll("").toLowerCase(Locale.ROOT);
        fields.add(new Field(label, field.group(2)));
      } else if (!mayWrap) {
        break;
      }
      mayWrap = isField;
    }
    return fields;
  }
}
