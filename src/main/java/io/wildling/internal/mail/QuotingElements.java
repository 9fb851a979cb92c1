package io.wildling.internal.mail;

import java.util.regex.Pattern;

/** Follows a mail's tags, to know when it is inside an element that holds a quotation. */
final class QuotingElements {
  /** The name of BBCode's {@code [quote]} and Jira's {@code {quote}}. */
  static final String FORUM_QUOTE = "[quote]";

  /**
   * Mail programs and forums say it in a class or an id: {@code gmail_quote}, {@code yahoo_quoted},
   * {@code moz-cite-prefix}, {@code gmail_signature}.
   */
  private static final Pattern QUOTING_CLASS =
      Pattern.compile(
          "\\b(?:class|id)=(?:3D)?(?:[\"'][^\"']{0,200}?)?\\w{0,40}?"
              + "(?<![a-z])(?:quoted?|cite|signature|gmail_attr)(?![a-z])",
          Pattern.CASE_INSENSITIVE);

  /** The outermost element that quotes, and how many of that name are open. */
  private String name = "";

  private int depth;

  boolean areOpen() {
    return depth > 0;
  }

  /** Takes the next tag, and returns whether it is part of a quotation. */
  boolean enter(String tagName, String tag) {
    boolean closes = tag.charAt(1) == '/' || (areOpen() && tag.charAt(0) == '{');
    if (areOpen()) {
      if (tagName.equals(name)) {
        depth += closes ? -1 : 1;
      }
      return true;
    }
    if (!closes && quotes(tagName, tag)) {
      name = tagName;
      depth = 1;
    }
    return areOpen();
  }

  private static boolean quotes(String tagName, String tag) {
    return switch (tagName) {
      case "blockquote", FORUM_QUOTE -> true;
      case "div", "aside", "pre" -> !tag.endsWith("/>") && QUOTING_CLASS.matcher(tag).find();
      default -> false;
    };
  }
}
