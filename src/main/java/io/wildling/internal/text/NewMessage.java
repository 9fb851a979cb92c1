package io.wildling.internal.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * Reads a mail with its quotations, the line that introduces them, and its signature turned into
 * spaces, so that offsets stay. It holds only a line or two at a time.
 */
public final class NewMessage extends Reader {
  /** How much of a line is judged. */
  private static final int LIMIT = 4096;

  /** A signature's two dashes, or the rules that Outlook and Gmail put above the old message. */
  private static final Pattern END =
      Pattern.compile("-- ?\\r?\\n|(?:_{20,}|-{4,} ?\\p{L}+(?: \\p{L}+){1,3} ?-{4,})\\s*");

  private final BufferedReader in;

  private String line = "";
  private int position;
  private boolean startsLine = true;
  private boolean hiding;
  private boolean ended;

  public NewMessage(Reader mail) {
    in = new BufferedReader(mail);
  }

  /** The new message of a mail that is in memory. */
  public static String of(CharSequence mail) {
    StringBuilder message = new StringBuilder(mail.length());
    try (NewMessage reader = new NewMessage(new StringReader(mail.toString()))) {
      while (reader.nextLine()) {
        message.append(reader.line);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return message.toString();
  }

  @Override
  public int read(char[] target, int from, int length) throws IOException {
    if (position == line.length() && !nextLine()) {
      return -1;
    }
    int count = Math.min(length, line.length() - position);
    line.getChars(position, position + count, target, from);
    position += count;
    return count;
  }

  /** Leaves the caller's reader open. */
  @Override
  public void close() {}

  private boolean nextLine() throws IOException {
    StringBuilder next = new StringBuilder();
    for (int c = 0; c != '\n' && next.length() < LIMIT && (c = in.read()) >= 0; ) {
      next.append((char) c);
    }
    line = next.toString();
    position = 0;
    if (startsLine) {
      ended |= END.matcher(line).matches();
      hiding =
          ended || line.trim().startsWith(">") || (line.trim().endsWith(":") && quotationFollows());
    }
    startsLine = line.endsWith("\n");
    if (hiding) {

      char[] spaces = new char[line.length()];
      Arrays.fill(spaces, ' ');
      line = new String(spaces);
    }
    return !line.isEmpty();
  }

  private boolean quotationFollows() throws IOException {
    in.mark(LIMIT);
    int c = ' ';
    for (int i = 1; i < LIMIT && Character.isWhitespace(c); i++) {
      c = in.read();
    }
    in.reset();
    return c == '>';
  }
}
