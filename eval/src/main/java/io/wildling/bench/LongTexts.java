package io.wildling.bench;

import io.wildling.Detection;
import io.wildling.LanguageDetector;
import io.wildling.internal.candidates.Options;
import io.wildling.internal.detect.Detector;
import io.wildling.internal.detect.Guess;
import io.wildling.internal.eval.TestSet;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.ModelReader;
import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.tag.Subtags;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** What early exit, length and repetition do to answers. Exits with 1 if a bound is missed. */
public final class LongTexts {
  private static final int MIXED_TEXTS = 4000;
  private static final int CLOSE_TEXTS = 500;
  private static final int TWO_LANGUAGE_TEXTS = 3000;

  private final Path sets;
  private final Random random = new Random(1);
  private final Model model = ModelReader.bundled();
  private final Detector usual = new Detector(model, Options.DEFAULT, Tuning.DEFAULT);
  private final Detector whole =
      new Detector(
          model,
          Options.DEFAULT,
          Tuning.DEFAULT.with(Parameter.EXIT_TRUST, Double.POSITIVE_INFINITY));
  private final Table table = new Table("long", "texts", "measure", "result");

  private LongTexts(Path sets) {
    this.sets = sets;
  }

  /** Takes the folder of the sets. */
  public static void main(String[] args) throws IOException {
    LongTexts texts = new LongTexts(Path.of(args[0]));
    List<TestSet.Example> sentences = new ArrayList<>();
    List<String> longOnes = new ArrayList<>();
    for (String name :
        List.of("word-pairs", "sentences", "flores", "udhr-more", "xsid", "paracrawl")) {
      TestSet set = Texts.read(texts.sets.resolve(name));
      sentences.addAll(set.examples());
      if (name.equals("sentences") || name.equals("flores")) {
        Texts.pages(set).examples().forEach(page -> longOnes.add(page.text()));
      }
    }
    for (String order : List.of("first", "last", "shuffled")) {
      longOnes.addAll(texts.mixed(order));
    }
    texts.inTwoLanguages();
    for (String tag : List.of("bs", "zu", "nb")) {
      longOnes.addAll(texts.close(tag));
    }
    texts.earlyExit("pairs and sentences", sentences.stream().map(TestSet.Example::text).toList());
    texts.earlyExit("pages, and the texts above", longOnes);
    texts.repeated(sentences);
    texts.table.finish();
  }

  /** Texts of 1,800 characters, of which one large language has 70%. */
  private List<String> mixed(String order) throws IOException {
    List<List<String>> languages = new ArrayList<>();
    for (String tag : SpanAccuracy.LANGUAGES) {
      languages.add(Files.readAllLines(sets.resolve("flores/" + tag + ".txt")));
    }
    List<String> texts = new ArrayList<>();
    double wins = 0;
    for (int i = 0; i < MIXED_TEXTS; i++) {
      int one = random.nextInt(languages.size());
      int other = (one + 1 + random.nextInt(languages.size() - 1)) % languages.size();
      // In sentences, since a character of Chinese says as much as three letters.
      List<String> parts = pick(languages.get(one), 10);
      parts.addAll(order.equals("last") ? 0 : parts.size(), pick(languages.get(other), 4));
      if (order.equals("shuffled")) {
        Collections.shuffle(parts, random);
      }
      texts.add(String.join(" ", parts));
      wins +=
          language(usual.guess(texts.get(i))).equals(SpanAccuracy.LANGUAGES.get(one))
              ? 100.0 / MIXED_TEXTS
              : 0;
    }
    table.row(
        "10 sentences, " + order + ", and 4 in another language",
        List.of("the larger part wins, %", Table.format("%.1f", wins)));
    table.require(wins >= (order.equals("shuffled") ? 98 : 99), "the larger part, " + order);
    return texts;
  }

  /** Random runs, strict alternation, and an opening followed by every tenth sentence, by turns. */
  private void inTwoLanguages() throws IOException {
    List<String> tags = List.of("cs", "de", "en", "es", "fi", "fr", "it", "nl", "pl", "ru", "tr");
    List<List<String>> languages = new ArrayList<>();
    for (String tag : tags) {
      languages.add(Files.readAllLines(sets.resolve("flores/" + tag + ".txt")));
    }
    int misleading = 0;
    for (int i = 0; i < TWO_LANGUAGE_TEXTS; i++) {
      int first = random.nextInt(tags.size());
      int[] pair = {first, (first + 1 + random.nextInt(tags.size() - 1)) % tags.size()};
      int[] lengths = new int[2];
      int opening = 4 + random.nextInt(12);
      StringBuilder text = new StringBuilder();
      for (int n = 0, side = 0, count = 20 + random.nextInt(60); n < count; n++) {
        side =
            switch (i % 3) {
              case 0 -> random.nextInt(5) == 0 ? 1 - side : side;
              case 1 -> n % 2;
              default -> n < opening || n % 10 == 0 ? 0 : 1;
            };
        String sentence = pick(languages.get(pair[side]), 1).get(0);
        lengths[side] += sentence.length();
        text.append(sentence).append(' ');
      }
      Guess guess = usual.guess(text);
      String larger = tags.get(pair[lengths[0] > lengths[1] ? 0 : 1]);
      misleading += isReliable(guess) && !language(guess).equals(larger) ? 1 : 0;
    }
    table.row(
        "3,000 in two languages, in runs or by turns",
        List.of("reliably in the smaller one", String.valueOf(misleading)));
    table.require(misleading == 0, "two languages");
  }

  private List<String> close(String tag) throws IOException {
    List<String> lines = Files.readAllLines(sets.resolve("sentences/" + tag + ".txt"));
    List<String> texts = new ArrayList<>();
    int misleading = 0;
    for (int i = 0; i < CLOSE_TEXTS; i++) {
      StringBuilder text = new StringBuilder();
      while (text.length() < 1050) {
        text.append(pick(lines, 1).get(0)).append(' ');
      }
      texts.add(text.toString());
      Guess guess = usual.guess(text);
      misleading += !language(guess).equals(tag) && isReliable(guess) ? 1 : 0;
    }
    table.row(
        CLOSE_TEXTS + " of 1,100 characters in `" + tag + "`",
        List.of("wrong yet reliable", String.valueOf(misleading)));
    table.require(misleading <= 5, "close languages: " + tag);
    return texts;
  }

  private void earlyExit(String name, List<String> texts) {
    double reliable = 0;
    double changed = 0;
    for (String text : texts) {
      Guess early = usual.guess(text);
      Guess late = whole.guess(text);
      boolean differs = !language(early).equals(language(late));
      boolean isReliable = isReliable(early) || isReliable(late);
      reliable += isReliable ? 1 : 0;
      changed += isReliable && differs ? 1 : 0;
    }
    table.row(
        name,
        List.of(
            "reliable answers in 1,000 that early exit changes",
            Table.format("%.2f", 1000 * changed / reliable)));
    table.require(1000 * changed <= reliable, "early exit: " + name);
  }

  private void repeated(List<TestSet.Example> examples) {
    LanguageDetector detector = LanguageDetector.standard();
    double doubtful = 0;
    double turned = 0;
    for (TestSet.Example example : examples) {
      Detection once = detector.detect(example.text());
      if (!once.isReliable()
          && !Subtags.language(once.tag()).equals(Subtags.language(example.tag()))) {
        doubtful++;
        turned += detector.detect((example.text() + " ").repeat(4)).isReliable() ? 1 : 0;
      }
    }
    table.row(
        "doubtful wrong answers, said four times",
        List.of("turn reliable, %", Table.format("%.1f", 100 * turned / doubtful)));
    table.require(turned <= 0.05 * doubtful, "repetition");
  }

  private List<String> pick(List<String> lines, int count) {
    return new ArrayList<>(
        Stream.generate(() -> lines.get(random.nextInt(lines.size()))).limit(count).toList());
  }

  private static String language(Guess guess) {
    return Subtags.language(guess.tag());
  }

  private static boolean isReliable(Guess guess) {
    return guess.confidence() >= 0.9;
  }
}
