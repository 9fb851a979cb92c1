import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Holds a page's text block to what the snippet above it printed. The rules are in {@code
 * .ci/snippets}. Arguments: check or write, the page, the line of the block's opening fence, and
 * the file of real output.
 */
final class ShownOutput {
  private static final String LEFT_OUT = "…";
  private static final String NUMBER = "\\d+(?:[.,]\\d+)*";

  /** A shown line, by its index in the page, and the line of the output that it stands for. */
  private record Match(int index, String printed) {}

  public static void main(String[] args) throws IOException {
    boolean write = args[0].equals("write");
    Path path = Path.of(args[1]);
    int fence = Integer.parseInt(args[2]) - 1;
    List<String> page = new ArrayList<>(Files.readAllLines(path));
    List<String> output = new String(Files.readAllBytes(Path.of(args[3])), UTF_8).lines().toList();

    List<Integer> shown = shownLines(page, fence);
    if (shown.isEmpty()) {
      fail(path + ":" + (fence + 1) + ": the block shows no output");
    }
    List<Match> matches = match(page, shown, output, false);
    if (matches.size() == shown.size()) {
      return;
    }
    if (write || page.get(fence).endsWith(" varies")) {
      matches = match(page, shown, output, true);
    }
    if (matches.size() < shown.size()) {
      int missing = shown.get(matches.size());
      fail(path + ":" + (missing + 1) + ": not printed, or not in order: " + page.get(missing));
    }
    if (write) {
      for (Match match : matches) {
        page.set(match.index(), withNumbersOf(match.printed(), page.get(match.index())));
      }
      Files.write(path, page);
    }
  }

  /** The indexes of the block's lines that promise something. */
  private static List<Integer> shownLines(List<String> page, int fence) {
    List<Integer> shown = new ArrayList<>();
    for (int i = fence + 1; i < page.size() && !page.get(i).equals("```"); i++) {
      if (!page.get(i).isBlank() && !page.get(i).strip().equals(LEFT_OUT)) {
        shown.add(i);
      }
    }
    return shown;
  }

  /** Finds the shown lines in the output, in order, and stops at the first that is missing. */
  private static List<Match> match(
      List<String> page, List<Integer> shown, List<String> output, boolean anyNumbers) {
    List<Match> matches = new ArrayList<>();
    for (String printed : output) {
      if (matches.size() < shown.size()) {
        int index = shown.get(matches.size());
        if (pattern(page.get(index), anyNumbers).matcher(squeeze(printed)).matches()) {
          matches.add(new Match(index, printed));
        }
      }
    }
    return matches;
  }

  private static Pattern pattern(String shown, boolean anyNumbers) {
    boolean isCut = shown.endsWith(LEFT_OUT);
    String start = squeeze(isCut ? shown.substring(0, shown.length() - 1) : shown);
    List<String> literals = anyNumbers ? List.of(start.split(NUMBER, -1)) : List.of(start);
    return Pattern.compile(
        literals.stream().map(Pattern::quote).collect(Collectors.joining(NUMBER))
            + (isCut ? ".*" : ""));
  }

  /** Tabs and the padding of columns are not held against a page. */
  private static String squeeze(String line) {
    return line.strip().replaceAll("\\s+", " ");
  }

  /** A line that was cut short stays so, even in the middle of a number. */
  private static String withNumbersOf(String printed, String shown) {
    if (!shown.endsWith(LEFT_OUT)) {
      return printed.stripTrailing();
    }
    Matcher real = Pattern.compile(NUMBER).matcher(printed);
    return Pattern.compile(NUMBER)
        .matcher(shown)
        .replaceAll(
            old -> {
              String number = real.find() ? real.group() : old.group();
              boolean isCut = old.end() == shown.length() - LEFT_OUT.length();
              int length = isCut ? old.group().length() : number.length();
              return number.substring(0, Math.min(length, number.length()));
            });
  }

  private static void fail(String message) {
    System.err.println(message);
    System.exit(1);
  }
}
