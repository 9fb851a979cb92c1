package io.wildling.internal.prose;

import io.wildling.internal.text.Words;

/**
 * Finds the code and formulas that Markdown, forums and LaTeX put between delimiters.
 *
 * <p>Prose has these signs too: "$5", "don`t", "~~~ Menu ~~~". So a block must be seen to close,
 * unless its opening ends a line, and its content must suit its kind.
 */
final class Blocks {
  private enum Kind {
    /** Anything may be inside. */
    CODE,
    /** The same, but the opening must stand alone on its line, or it is a decoration. */
    LINES,
    /** HTML's {@code code}, which prose may mention: but then not right after another tag. */
    ELEMENT,
    /** Within a line, and not up against a word. */
    INLINE_CODE,
    /** It must have a sign of mathematics. */
    FORMULA,
    INLINE_FORMULA
  }

  private record Block(String open, String close, Kind kind) {}

  /** Where one opening starts with another, the longer comes first. */
  private static final Block[] BLOCKS = {
    new Block("```", "```", Kind.CODE),
    new Block(String.valueOf(Words.CODE_START), String.valueOf(Words.CODE_END), Kind.ELEMENT),
    new Block("~~~", "~~~", Kind.LINES),
    new Block("[code", "[/code]", Kind.CODE),
    new Block("[CODE", "[/CODE]", Kind.CODE),
    new Block("{code", "{code}", Kind.CODE),
    new Block("{noformat", "{noformat}", Kind.CODE),
    new Block("\\begin{equation", "\\end{equation", Kind.CODE),
    new Block("\\begin{align", "\\end{align", Kind.CODE),
    new Block("\\[", "\\]", Kind.FORMULA),
    new Block("\\(", "\\)", Kind.FORMULA),
    new Block("$$", "$$", Kind.FORMULA),
    new Block("$", "$", Kind.INLINE_FORMULA),
    new Block("`", "`", Kind.INLINE_CODE)
  };

  private static final String MATHEMATICS = "\\^_=";

  /** What may follow an opening on its line: the name of a programming language, or a bracket. */
  private static final String LABEL_SIGNS = "+#-=:*]}";

  /** The open block's place in {@link #BLOCKS}, plus one. */
  private final Carry open = new Carry();

  void mark(Words words, boolean hasDelimiter, Marks marks) {
    int carried = open.resume(words);
    int at = carried == Carry.NONE ? 0 : markUntilClose(words, carried - 1, 0, 0, marks);
    while (hasDelimiter && at < words.sourceLength()) {
      int block = Signs.isDelimiter(words.chars()[at]) ? opening(words.chars(), at) : -1;
      if (block < 0) {
        at++;
      } else {
        int content = at + BLOCKS[block].open.length();
        at =
            isBlock(words, BLOCKS[block], at, content)
                ? markUntilClose(words, block, at, content, marks)
                : content;
      }
    }
  }

  private static int opening(char[] chars, int at) {
    for (int block = 0; block < BLOCKS.length; block++) {
      if (Chars.startsWith(chars, at, BLOCKS[block].open)) {
        return block;
      }
    }
    return -1;
  }

  /** Returns where the block ends. */
  private int markUntilClose(Words words, int block, int start, int content, Marks marks) {
    String close = BLOCKS[block].close;
    int found = Chars.indexOf(words.chars(), content, words.sourceLength(), close);
    int end = found < 0 ? words.sourceLength() : found + close.length();
    open.leave(found < 0 ? block + 1 : Carry.NONE);
    marks.addRange(words, start, end);
    return end;
  }

  private static boolean isBlock(Words words, Block block, int start, int content) {
    char[] chars = words.chars();
    boolean isInline = block.kind == Kind.INLINE_CODE || block.kind == Kind.INLINE_FORMULA;
    int limit = isInline ? Chars.lineEnd(chars, content) : words.sourceLength();
    int close = Chars.indexOf(chars, content, limit, block.close);
    return switch (block.kind) {
      case CODE -> close >= 0 || endsLine(chars, content);
      case LINES -> close >= 0 && startsLine(chars, start) && endsLine(chars, content);
      case ELEMENT -> close >= 0 || startsLine(chars, start);
      case FORMULA -> hasMathematics(chars, content, close);
      case INLINE_CODE -> isSetOff(chars, start, close);
      case INLINE_FORMULA -> isSetOff(chars, start, close) && hasMathematics(chars, content, close);
    };
  }

  private static boolean startsLine(char[] chars, int at) {
    return at == 0 || chars[at - 1] < ' ' || chars[at - 1] == Words.SKIPPED;
  }

  private static boolean endsLine(char[] chars, int content) {
    int after = content;
    while (isAlphanumeric(chars[after]) || LABEL_SIGNS.indexOf(chars[after]) >= 0) {
      after++;
    }
    while (chars[after] == ' ') {
      after++;
    }
    return chars[after] < ' ';
  }

  /** Whether two single signs cling to what is between them, and to no word or amount outside. */
  private static boolean isSetOff(char[] chars, int start, int close) {
    return close > start + 1
        && chars[start + 1] != ' '
        && chars[close - 1] != ' '
        && (start == 0 || !(isAlphanumeric(chars[start - 1]) || chars[start - 1] == chars[start]))
        && !isAlphanumeric(chars[close + 1]);
  }

  private static boolean hasMathematics(char[] chars, int from, int to) {
    for (int i = from; i < to; i++) {
      if (MATHEMATICS.indexOf(chars[i]) >= 0) {
        return true;
      }
    }
    return false;
  }

  private static boolean isAlphanumeric(char c) {
    return c < 0x80 && Character.isLetterOrDigit(c);
  }
}
