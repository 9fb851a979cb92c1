package io.wildling.internal.eval.report;

import java.util.Map;

/** Puts a page together from a report's kinds of block. Only {@link #markup} is not escaped. */
final class Html {
  private final StringBuilder page = new StringBuilder();

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  Html markup(String html) {
    page.append(html);
    return this;
  }

  /** An element with text in it, as in {@code element("h2", title)}. */
  Html element(String name, String text) {
    return markup("<" + name + ">" + escape(text) + "</" + name + ">\n");
  }

  Html paragraph(String styleClass, String text) {
    return markup("<p class=\"" + styleClass + "\">" + escape(text) + "</p>\n");
  }

  /** A large number with its name and meaning; it belongs in a {@code dl}. */
  Html figure(String name, String value, String meaning) {
    return markup("<div>")
        .element("dt", name)
        .element("dd", value)
        .element("dd", meaning)
        .markup("</div>");
  }

  /** A table, and under it the meaning of its headings. */
  Html table(Table table) {
    markup(table.toHtml());
    Map<String, String> terms = Glossary.explain(table.headings());
    if (!terms.isEmpty()) {
      markup("<dl class=\"terms\">");
      terms.forEach(
          (term, meaning) ->
              markup("<div>").element("dt", term).element("dd", meaning).markup("</div>"));
      markup("</dl>\n");
    }
    return this;
  }

  /** A command, with a label and a button that copies it. */
  Html command(String label, String command) {
    return markup("<div class=\"command\">")
        .element("span", label)
        .markup("<button type=\"button\" aria-label=\"Copy: " + escape(label) + "\">Copy</button>")
        .element("pre", command)
        .markup("</div>\n");
  }

  /** A place for the chart that report.js draws under this id. */
  Html chart(String id, String caption) {
    return markup("<figure>")
        .element("figcaption", caption)
        .markup("<div class=\"chart\"><canvas id=\"" + id + "\" role=\"img\"")
        .markup(" aria-label=\"" + escape(caption) + "\"></canvas></div></figure>");
  }

  /** Blocks that the reader opens by clicking on their title. */
  Html folded(String title, Runnable blocks) {
    markup("<details>").element("summary", title);
    blocks.run();
    return markup("</details>\n");
  }

  @Override
  public String toString() {
    return page.toString();
  }
}
