package io.wildling.internal.compile;

import io.wildling.internal.text.PlainSpelling;
import io.wildling.internal.text.Scripts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;

/**
 * Turns held-out lines into the texts that a detector meets. The lines share their subject and
 * their care with the training text, and users' text does not: it is short, mistyped, or no
 * language at all. The same lines in the same order give the same texts.
 */
final class Distortions {
  private static final Pattern SPACES = Pattern.compile("\\s+");

  /** A stutter repeats up to so many letters, as "zzz" and "hahaha" do. */
  private static final int MAX_STUTTERED_LETTERS = 2;

  /** Fewer repeats are ordinary words, such as "papa". */
  private static final int MIN_REPEATS = 3;

  private static final int MAX_REPEATS = 10;

  /** A text, and gibberish that is made of it. */
  record Variant(String text, List<String> gibberish) {}

  private final Random random = new Random(1);
  private final double meanDamage;

  /** On average, {@code meanDamage} of a line's words are damaged. */
  Distortions(double meanDamage) {
    this.meanDamage = meanDamage;
  }

  /** The damaged line, then half of its words, a quarter, and so on down to one. */
  List<Variant> of(String line) {
    List<String> words = damaged(SPACES.splitAsStream(line).filter(w -> !w.isEmpty()).toList());
    List<Variant> variants = new ArrayList<>();
    for (int length = words.size(); length > 0; length /= 2) {
      Collections.shuffle(words, random);
      String text = String.join(" ", words.subList(0, length));
      variants.add(new Variant(text, List.of(stutter(text), enciphered(text), spelledOut(text))));
    }
    return variants;
  }

  /** Some words lose their accents, and some are mistyped. Capitals change no feature. */
  private List<String> damaged(List<String> words) {
    // Writers differ: from no damage to twice the mean.
    double share = 2 * meanDamage * random.nextDouble();
    List<String> damaged = new ArrayList<>();
    for (String word : words) {
      String other = words.get(random.nextInt(words.size()));
      // The longer a word, the likelier a slip; a single letter has none.
      boolean isLong = random.nextInt(word.length() + 1) > 1;
      damaged.add(isLong && random.nextDouble() < share ? damage(word, other) : word);
    }
    return damaged;
  }

  private String damage(String word, String other) {
    String plain = PlainSpelling.of(word);
    return !plain.equals(word) && random.nextBoolean() ? plain : typo(word, other);
  }

  /** One letter is dropped, or becomes one of another word. */
  private String typo(String word, String other) {
    int at = random.nextInt(word.length());
    int from = random.nextInt(other.length());
    String replacement = other.substring(from, from + random.nextInt(2));
    return word.substring(0, at) + replacement + word.substring(at + 1);
  }

  private String stutter(String text) {
    int letters = Math.min(text.length(), 1 + random.nextInt(MAX_STUTTERED_LETTERS));
    int repeats = MIN_REPEATS + random.nextInt(MAX_REPEATS - MIN_REPEATS + 1);
    return text.substring(0, letters).repeat(repeats);
  }

  /** Each letter becomes the next one in Unicode. */
  private static String enciphered(String text) {
    return text.codePoints()
        .map(c -> c == ' ' ? c : Math.min(c + 1, Character.MAX_CODE_POINT))
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString();
  }

  /** Letter by letter; nothing where characters are words anyway. */
  private static String spelledOut(String text) {
    return Scripts.isSyllabic(Scripts.of(text)) ? "" : text.replace("", " ");
  }
}
