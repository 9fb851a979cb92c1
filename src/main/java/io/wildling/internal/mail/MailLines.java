package io.wildling.internal.mail;

import io.wildling.internal.support.Portable;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a mail or a post into lines, be it plain text, HTML or BBCode. A tag that breaks the line is
 * a line of its own, without text. The lines' sources add up to the mail.
 */
final class MailLines {
  /** A longer line comes in parts, so that memory is bounded. */
  private static final int MAX_LINE = 4096;

  /** Enough to see the end of a tag that starts at the end of a line. */
  private static final int LOOKAHEAD = 2 * MAX_LINE;

  /** A line break, or else a tag. Only a tag with a value may hold white space. */
  private static final Pattern MARK =
      Pattern.compile(
          "(\\r\\n?|\\n)"
              + "|</?([a-z][a-z0-9:]{0,20})(?:\\s[^<>=]{1,200}=[^<>]{0,4000}|\\s?/?)>"
              + "|\\[/?quote(?:[= ][^\\]\\n]{0,200})?\\]|\\{quote\\}",
          Pattern.CASE_INSENSITIVE);

  private static final int LINE_BREAK = 1;
  private static final int HTML_NAME = 2;

  private static final Set<String> BREAKING_TAGS =
      new HashSet<>(
          Arrays.asList("aside", "blockquote", "br", "div", "hr", "li", "p", "pre", "table", "tr"));

  private final Reader mail;
  private final QuotingElements elements = new QuotingElements();
  private final char[] block = new char[MAX_LINE];
  private String buffer = "";
  private Matcher marks = MARK.matcher("");
  private int position;
  private boolean exhausted;

  /** Whether the last line was cut short in a quotation, which then goes on. */
  private boolean quotationRunsOn;

  MailLines(Reader mail) {
    this.mail = mail;
  }

  /** The next line, or null at the end. */
  @Nullable MailLine next() throws IOException {
    refill();
    if (position == buffer.length()) {
      return null;
    }
    int start = position;
    int limit = Math.min(buffer.length(), start + MAX_LINE);
    StringBuilder text = new StringBuilder();
    marks.region(start, Math.min(buffer.length(), start + LOOKAHEAD));
    while (marks.find() && marks.start() < limit) {
      text.append(buffer, position, marks.start());
      position = marks.end();
      if (marks.group(LINE_BREAK) != null) {
        return line(start, text, false);
      }
      String name = tagName();
      if (name.equals(QuotingElements.FORUM_QUOTE) || BREAKING_TAGS.contains(name)) {
        if (marks.start() == start) {
          return new MailLine(marks.group(), "", elements.enter(name, marks.group()));
        }
        position = marks.start();
        return line(start, text, false);
      }
    }
    text.append(buffer, position, Math.max(position, limit));
    position = Math.max(position, limit);
    return line(start, text, true);
  }

  private String tagName() {
    String html = marks.group(HTML_NAME);
    return html == null ? QuotingElements.FORUM_QUOTE : html.toLowerCase(Locale.ROOT);
  }

  private MailLine line(int start, StringBuilder displayed, boolean isCutShort) {
    String text =
        Portable.strip(
            displayed
                .toString()
                .replace("&nbsp;", " ")
                .replace('\u00a0', ' ')
                .replace("&gt;", ">"));
    boolean isMarked = quotationRunsOn || text.startsWith(">");
    quotationRunsOn = isMarked && isCutShort;
    return new MailLine(buffer.substring(start, position), text, isMarked || elements.areOpen());
  }

  private void refill() throws IOException {
    if (exhausted || buffer.length() - position >= LOOKAHEAD) {
      return;
    }
    StringBuilder more = new StringBuilder(buffer.substring(position));
    while (!exhausted && more.length() < 2 * LOOKAHEAD) {
      int count = mail.read(block);
      exhausted = count < 0;
      more.append(block, 0, Math.max(0, count));
    }
    buffer = more.toString();
    marks = MARK.matcher(buffer);
    position = 0;
  }
}
