package io.wildling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** A reliable answer is the language of most of the text, wherever its sentences stand. */
class EverySentenceVotesTest {
  private static final Map<String, List<String>> SENTENCES =
      Map.of(
          "de",
          List.of(
              "Am Morgen sind wir mit dem ersten Zug in die Stadt gefahren, weil es regnete.",
              "Dort hat uns meine Schwester abgeholt, die in einer kleinen Wohnung lebt.",
              "Sie wollte uns unbedingt den neuen Markt zeigen, aber der war geschlossen.",
              "Also haben wir zuerst etwas gegessen und sind danach ins Museum gegangen."),
          "en",
          List.of(
              "The next day we had to get up early, because the only bus was leaving at six.",
              "Nobody had told us that the tickets could not be bought from the driver.",
              "An old man who was waiting with us sold us two of his own for very little.",
              "By the time that we came home it was dark, and someone had fed the cat."),
          "fr",
          List.of(
              "Le lendemain, nous avons marché pendant des heures le long de la rivière.",
              "Il faisait si chaud que personne ne voulait sortir avant la tombée du jour."),
          "it",
          List.of(
              "La sera abbiamo mangiato in una piccola trattoria vicino alla stazione.",
              "Il cameriere ci ha consigliato un vino che non avevamo mai assaggiato."),
          "pl",
          List.of(
              "Wieczorem wróciliśmy do hotelu i od razu położyliśmy się wszyscy spać.",
              "Następnego dnia pogoda była tak zła, że zostaliśmy w domu aż do obiadu."),
          "ru",
          List.of(
              "Утром мы долго искали дорогу к морю, но так никого и не встретили.",
              "После обеда пошёл дождь, и нам пришлось вернуться обратно в город."));

  private final LanguageDetector detector = LanguageDetector.standard();

  private record Run(String language, int sentences) {}

  @Provide
  Arbitrary<List<Run>> runs() {
    Arbitrary<String> languages = Arbitraries.of("de", "de", "en", "en", "fr", "it", "pl", "ru");
    return languages
        .flatMap(tag -> Arbitraries.integers().between(1, 14).map(count -> new Run(tag, count)))
        .list()
        .ofMinSize(1)
        .ofMaxSize(12);
  }

  @Property(seed = "27", tries = 400)
  void aReliableAnswerHasMostOfTheText(@ForAll("runs") List<Run> runs, @ForAll long order) {
    List<String> sentences = sentences(runs);
    assertMostIfReliable(sentences);
    Collections.shuffle(sentences, new Random(order));
    assertMostIfReliable(sentences);
  }

  @Test
  void anOpeningAndEveryEleventhSentenceDoNotDecide() {
    List<Run> runs = new ArrayList<>(List.of(new Run("en", 12)));
    for (int i = 0; i < 5; i++) {
      runs.addAll(List.of(new Run("de", 10), new Run("en", 1)));
    }
    assertThat(detector.detect(String.join(" ", sentences(runs))).tag()).isEqualTo("de");
  }

  @Property(seed = "28", tries = 50)
  void oneSentenceDoesNotSpeakForAPageOfKeyboardMashing(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> lines = new ArrayList<>();
    for (int line = 0; line < 80; line++) {
      String row = List.of("asdfghjkl", "qwertyuiop", "zxcvbnm").get(random.nextInt(3));
      StringBuilder mashed = new StringBuilder();
      for (int i = 0; i < 50; i++) {
        mashed.append(random.nextInt(8) == 0 ? ' ' : row.charAt(random.nextInt(row.length())));
      }
      lines.add(mashed.toString());
    }
    lines.add(random.nextInt(lines.size()), SENTENCES.get("de").get(0));
    assertThat(detector.detect(String.join("\n", lines)).tag()).isEqualTo("und");
  }

  private static List<String> sentences(List<Run> runs) {
    List<String> sentences = new ArrayList<>();
    for (Run run : runs) {
      List<String> stock = SENTENCES.get(run.language());
      for (int i = 0; i < run.sentences(); i++) {
        sentences.add(stock.get(sentences.size() % stock.size()));
      }
    }
    return sentences;
  }

  private void assertMostIfReliable(List<String> sentences) {
    Detection answer = detector.detect(String.join(" ", sentences));
    if (answer.isReliable()) {
      List<String> own = sentences.stream().filter(SENTENCES.get(answer.tag())::contains).toList();
      assertThat(2 * String.join("", own).length())
          .as("twice the text in %s", answer)
          .isGreaterThan(String.join("", sentences).length());
    }
  }
}
