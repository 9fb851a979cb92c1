package io.wildling.internal.tag;

import java.util.Optional;

/**
 * A row of a model's {@code languages.csv}. An unknown code is empty and an unknown number 0.
 *
 * @param vocabulary the distinct words that training saw
 * @param webPages how much of the language is on the web
 */
public record LanguageInfo(
    String tag,
    String name,
    String script,
    String iso6393,
    long speakers,
    long vocabulary,
    long webPages,
    Role role) {
  /** BCP 47's "undetermined". */
  public static final String UNDETERMINED = "und";

  /** How a row takes part in detection. */
  public enum Role {
    LANGUAGE(""),
    /** A way of writing that its language's bare tag does not add to the candidates. */
    OPT_IN("opt-in"),
    /** Text in no language, such as laughter: scored like a language, but never the answer. */
    GARBAGE("rival"),
    /** Garbage made of ordinary words, such as source code. It counts only among signs. */
    CODE("code"),
    /**
     * A language that was cut from a compiled model, and could be taken for one that was kept. It
     * competes, so that its texts are doubted, but is never the answer.
     */
    NEIGHBOUR("neighbour");

    private final String label;

    Role(String label) {
      this.label = label;
    }

    /** The role's name in a model's files. */
    public String label() {
      return label;
    }

    public static Optional<Role> of(String label) {
      for (Role role : values()) {
        if (role.label.equalsIgnoreCase(label)) {
          return Optional.of(role);
        }
      }
      return Optional.empty();
    }
  }

  /** Whether it is one of the model's languages: one that is listed, counted and answered. */
  public boolean isAnswer() {
    return role == Role.LANGUAGE || role == Role.OPT_IN;
  }

  public boolean isGarbage() {
    return role == Role.GARBAGE || role == Role.CODE;
  }

  public LanguageInfo asNeighbour() {
    return new LanguageInfo(
        tag, name, script, iso6393, speakers, vocabulary, webPages, Role.NEIGHBOUR);
  }

  public boolean isNeighbour() {
    return role == Role.NEIGHBOUR;
  }

  public LanguageInfo withWebPages(long pages) {
    return new LanguageInfo(tag, name, script, iso6393, speakers, vocabulary, pages, role);
  }
}
