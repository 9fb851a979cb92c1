package io.wildling.internal.mail;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Reads a mail with all but its new message turned into white space, so that offsets stay. It holds
 * only a few lines at a time.
 *
 * <p>A marked quotation is hidden with the line that introduces it, and the message may go on after
 * it. A signature, or the header of an older message, has no marked end and hides all that follows.
 */
public final class NewMessage extends Reader {
  /** A signature's two dashes, or the rules that Outlook and Gmail put above the old message. */
  private static final Pattern END =
      Pattern.compile("--|_{20,}|-{4,} ?\\p{L}+(?: \\p{L}+){1,3} ?-{4,}");

  /** In HTML most lines are tags, so it takes many to see a few with text. */
  private static final int MAX_LINES_AHEAD = 100;

  private final MailLines lines;
  private final Deque<MailLine> ahead = new ArrayDeque<>();

  /** Fields above all other text are the mail's own header, and not an older message's. */
  private boolean inOwnHeader = true;

  private boolean followsField;
  private boolean hasText;
  private boolean ended;
  private String output = "";
  private int position;

  public NewMessage(Reader mail) {
    lines = new MailLines(mail);
  }

  /** The new message of a mail that is in memory. */
  public static String of(CharSequence mail) {
    StringBuilder message = new StringBuilder(mail.length());
    try (NewMessage reader = new NewMessage(new StringReader(mail.toString()))) {
      while (reader.nextLine()) {
        message.append(reader.output);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return message.toString();
  }

  @Override
  public int read(char[] target, int from, int length) throws IOException {
    if (position == output.length() && !nextLine()) {
      return -1;
    }
    int count = Math.min(length, output.length() - position);
    output.getChars(position, position + count, target, from);
    position += count;
    return count;
  }

  /** Leaves the caller's reader open. */
  @Override
  public void close() {}

  private boolean nextLine() throws IOException {
    for (MailLine next; ahead.size() < MAX_LINES_AHEAD && (next = lines.next()) != null; ) {
      ahead.add(next);
    }
    MailLine line = ahead.peek();
    if (line == null) {
      return false;
    }
    boolean isHidden = ended || line.isQuoted();
    if (!isHidden && !line.text().isEmpty()) {
      List<MailLine> shown = linesWithText();
      boolean isField = MailHeader.isField(line.text());
      inOwnHeader &= isField;
      ended = endsMessage(shown);
      isHidden = ended || introducesQuotation(shown);
      hasText = true;
      followsField = isField;
    } else if (hasText && line.source().trim().isEmpty()) {
      inOwnHeader = false;
      followsField = false;
    }
    ahead.remove();
    output = isHidden ? blank(line.source().length()) : line.source();
    position = 0;
    return true;
  }

  /** The current line, and the next few that display something. */
  private List<MailLine> linesWithText() {
    List<MailLine> shown = new ArrayList<>();
    for (MailLine line : ahead) {
      if (!line.text().isEmpty() && shown.add(line) && shown.size() > MailHeader.LINES) {
        break;
      }
    }
    return shown;
  }

  private boolean endsMessage(List<MailLine> shown) {
    String line = shown.get(0).text();
    return END.matcher(line).matches()
        || (!inOwnHeader && startsHeader(shown, 0, followsField))
        || (hasText && MailHeader.isAttribution(line) && !isQuoted(shown, 1));
  }

  private boolean introducesQuotation(List<MailLine> shown) {
    String line = shown.get(0).text();
    if (isQuoted(shown, 1) || startsHeader(shown, 1, false)) {
      return MailHeader.mayBeAttribution(line, !hasText);
    }
    // Gmail wraps a long attribution after its date.
    return isQuoted(shown, 2)
        && !MailHeader.isAttribution(shown.get(1).text())
        && MailHeader.isAttribution(line + " " + shown.get(1).text());
  }

  private static boolean isQuoted(List<MailLine> shown, int index) {
    return index < shown.size() && shown.get(index).isQuoted();
  }

  private static boolean startsHeader(List<MailLine> shown, int index, boolean followsField) {
    return index < shown.size()
        && !isQuoted(shown, index)
        && MailHeader.isField(shown.get(index).text())
        && MailHeader.startsBlock(
            shown.stream().skip(index).map(MailLine::text).collect(Collectors.toList()),
            followsField);
  }

  /** It ends in a line break, or what follows would seem to be indented. */
  private static String blank(int length) {
    char[] spaces = new char[length];
    Arrays.fill(spaces, ' ');
    spaces[length - 1] = '\n';
    return new String(spaces);
  }
}
