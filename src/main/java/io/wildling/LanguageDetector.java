package io.wildling;

import io.wildling.internal.candidates.Options;
import io.wildling.internal.compile.ModelLoader;
import io.wildling.internal.detect.Detector;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.ModelReader;
import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.span.Segmenter;
import io.wildling.internal.text.Sample;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Says which language a text is in: {@code LanguageDetector.standard().detect(text).tag()}.
 *
 * <p>A detector is immutable and safe to share between threads. It starts no threads, and gives the
 * same answer for the same text every time. No text makes it throw.
 */
public final class LanguageDetector {

  /** Loads the bundled model on first use. */
  private static final class Standard {
    static final LanguageDetector DETECTOR = of(ModelReader.bundled());
  }

  private final Detector detector;
  private final Answers answers;
  private final List<Language> languages;

  private LanguageDetector(Detector detector, Answers answers, List<Language> languages) {
    this.detector = detector;
    this.answers = answers;
    this.languages = languages;
  }

  private static LanguageDetector of(Model model) {
    Detector detector = new Detector(model, Options.DEFAULT, Tuning.DEFAULT);
    Answers answers = Answers.of(model);
    return new LanguageDetector(detector, answers, answers.candidatesOf(detector));
  }

  /** Shares all that the other options leave as it is. */
  private LanguageDetector with(Options options) {
    Detector other = detector.with(options);
    List<Language> candidates =
        options.weighsAs(detector.options()) ? languages : answers.candidatesOf(other);
    return new LanguageDetector(
        other, answers.withMinimum(options.minimumConfidence()), candidates);
  }

  /**
   * Returns the shared detector with the bundled model and all of its languages.
   *
   * @throws IllegalStateException if the jar has no model; the message says what to add
   */
  public static LanguageDetector standard() {
    ModelReader.requireBundled();
    return Standard.DETECTOR;
  }

  /** Starts a detector with other candidates, another model or the caller's own knowledge. */
  public static Builder builder() {
    return new Builder(null, Options.DEFAULT);
  }

  /**
   * Starts from this detector's options, and shares its model. Changing only the hint, the minimum
   * confidence or {@code skipQuoted} is cheap enough for each request. Other candidates or weights
   * take as long as about a hundred short detections, so keep such a detector.
   */
  public Builder toBuilder() {
    return new Builder(this, detector.options());
  }

  /**
   * Returns a detector that expects the mix of languages in these texts, which helps short ones. It
   * keeps this one's options, and some of its prior: a clear text in any other language still wins,
   * and a few texts change little. Of many texts an even sample is read.
   */
  public LanguageDetector adaptedTo(Iterable<? extends CharSequence> texts) {
    List<String> sample = Sample.of(Objects.requireNonNull(texts, "texts"));
    return with(detector.adaptedTo(sample).options());
  }

  /**
   * Returns the weights that {@link Builder#prior} was given, times any that {@link #adaptedTo}
   * found. With the same other options they build the same detector again.
   */
  public Map<String, Double> prior() {
    return Collections.unmodifiableMap(detector.options().prior());
  }

  /** Returns the text's language, or {@code und} if it has none. */
  public Detection detect(CharSequence text) {
    return detector.run(answers, text);
  }

  /**
   * Reads a text of any length to its end, in fixed memory, and returns its language. The reader is
   * left open.
   *
   * @throws IOException if the reader fails
   */
  public Detection detect(Reader text) throws IOException {
    return read(text, (pipeline, reader) -> answers.best(pipeline.open(reader).detect()));
  }

  /**
   * Returns the candidates that use the text's scripts, most probable first. The first is what
   * {@link #detect(CharSequence)} gives; where that is {@code und}, the list is empty. Candidates
   * under the minimum confidence are left out.
   */
  public List<Detection> rank(CharSequence text) {
    return rank(text, answers);
  }

  /**
   * As {@link #rank(CharSequence)}, for a text of any length.
   *
   * @throws IOException if the reader fails
   */
  public List<Detection> rank(Reader text) throws IOException {
    return read(text, (pipeline, reader) -> answers.ranking(pipeline.open(reader).rank()));
  }

  /**
   * Returns the probability that the text is in one language. {@code sr} counts all of Serbian's
   * scripts, {@code sr-Cyrl} one.
   *
   * @throws IllegalArgumentException if the model has no such language
   */
  public double probability(CharSequence text, String tag) {
    int[] places = detector.matcher().require(tag);
    return detector.run((pipeline, input) -> pipeline.open(input).rank().sum(places), text);
  }

  /**
   * Cuts a text where its language changes. The spans cover it without gaps, and neighbours differ
   * in language; a name or a stray word makes no span. Text with no language gives an empty list.
   */
  public List<Span> spans(CharSequence text) {
    return spans(clean(text), Parameter.SPAN_CHANGE);
  }

  /**
   * As {@link #spans}, but a change of language may last only a word or two. It works best with the
   * few {@linkplain Builder#languages candidates} that the writer switches between.
   */
  public List<Span> fineSpans(CharSequence text) {
    return spans(clean(text), Parameter.FINE_SPAN_CHANGE);
  }

  /**
   * Returns each language's share of the text by its tag, largest first. The shares are of the
   * letters in the {@link #spans}, and add up to 1; {@code und} may have one. Text with no language
   * gives an empty map.
   *
   * <p>The first is the language that {@link #detect(CharSequence)} gives, unless that is {@code
   * und}. Where the spans would put another first, the two share their letters equally.
   */
  public Map<String, Double> shares(CharSequence text) {
    String clean = clean(text);
    return Shares.ledBy(detect(text), Shares.ofSpans(clean, spans(clean, Parameter.SPAN_CHANGE)));
  }

  /** Returns each word that counts towards the answer, with the likely languages of it alone. */
  public List<Span> words(CharSequence text) {
    Answers all = answers.withMinimum(0);
    return Spans.ofWords(clean(text), detector.model().tokenizer(), word -> rank(word, all));
  }

  /**
   * Returns the languages that this detector may answer, in the model's order. There is one for
   * each tag, so the default model's 502 languages make 537.
   */
  public List<Language> languages() {
    return languages;
  }

  private List<Span> spans(String clean, Parameter changePrice) {
    List<Integer> starts =
        Segmenter.starts(clean, detector.model(), detector.candidates(), changePrice.value);
    return Spans.ofParts(clean, starts, this::rank);
  }

  private List<Detection> rank(CharSequence text, Answers form) {
    return detector.run((pipeline, input) -> form.ranking(pipeline.open(input).rank()), text);
  }

  private String clean(CharSequence text) {
    return detector.run((pipeline, input) -> pipeline.open(input).clean(), text);
  }

  private <R> R read(Reader text, Detector.Job<Reader, R> job) throws IOException {
    try {
      return detector.run(job, text);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /**
   * Collects a detector's options. Tags may be BCP 47, ISO 639-3 or English names; {@code sr}
   * selects all of Serbian's scripts and {@code sr-Cyrl} one. A romanisation such as {@code
   * ru-Latn} is a candidate only if it is named, or none is. Not safe to share between threads.
   */
  public static final class Builder {
    /** The detector whose model is used; null for the bundled one. */
    private @Nullable LanguageDetector base;

    private Options options;

    private Builder(@Nullable LanguageDetector base, Options options) {
      this.base = base;
      this.options = options;
    }

    /**
     * Loads another model: a compiled file, or a CSV folder, which is compiled first and so takes
     * far longer and needs the library's dependencies. The default is the bundled model.
     *
     * @throws IOException if the model is missing, damaged or too new; the message says where
     */
    public Builder model(Path model) throws IOException {
      return model(ModelLoader.load(model));
    }

    /**
     * Loads a compiled model that is a resource of the application.
     *
     * @throws IOException if the model is missing, damaged or too new; the message says where
     */
    public Builder model(URL compiledModel) throws IOException {
      return model(ModelReader.read(Objects.requireNonNull(compiledModel, "compiledModel")));
    }

    /**
     * Loads a compiled model from a stream, such as one of an Android app's assets. The stream is
     * read to its end, and left open.
     *
     * @throws IOException if the model is damaged or too new; the message says where
     */
    public Builder model(InputStream compiledModel) throws IOException {
      return model(ModelReader.read(Objects.requireNonNull(compiledModel, "compiledModel")));
    }

    private Builder model(Model model) {
      base = of(model);
      return this;
    }

    /** As {@link #languages(Collection)}. */
    public Builder languages(String... tags) {
      return languages(List.of(tags));
    }

    /**
     * Answers only these languages; the default is all. Fewer candidates raise the accuracy on
     * short text, but save no memory: compile a smaller model for that.
     */
    public Builder languages(Collection<String> tags) {
      if (tags.isEmpty()) {
        throw new IllegalArgumentException("name at least one language");
      }
      options = options.withLanguages(tags);
      return this;
    }

    /** As {@link #exclude(Collection)}. */
    public Builder exclude(String... tags) {
      return exclude(List.of(tags));
    }

    /** Never answers these languages, in addition to any excluded before. */
    public Builder exclude(Collection<String> tags) {
      options = options.withExcluded(tags);
      return this;
    }

    /**
     * Favours one language on doubtful text, such as the user's own, by a weight of 20. Clear text
     * still gets its own language. A locale that the model lacks is ignored.
     */
    public Builder hint(Locale locale) {
      options = options.withHint(locale.toLanguageTag());
      return this;
    }

    /**
     * Multiplies the odds of some languages before any text is seen. An unlisted language has the
     * weight 1, and 0 rules one out. To replace the built-in prior, also turn that off.
     */
    public Builder prior(Map<String, Double> weights) {
      options = options.withPrior(weights);
      return this;
    }

    /**
     * Whether widely written languages start ahead, which keeps hundreds of small ones from taking
     * short texts. By default they do; once {@link #languages} has named the candidates, they start
     * nearly alike if those are few, and as usual if those are hundreds.
     */
    public Builder builtInPrior(boolean enabled) {
      options = options.withBuiltInPrior(enabled);
      return this;
    }

    /**
     * Whether the new message of a mail, ticket or forum post decides alone. The default is false.
     *
     * <p>A marked quotation is left out with the line that introduces it, and the message may go on
     * after it. That covers lines that start with {@code >}, HTML's {@code <blockquote>}, the
     * elements in which common mail programs put a quotation or a signature, and {@code [quote]}.
     *
     * <p>Everything is left out after a signature's {@code -- }, a rule such as "-----Original
     * Message-----", or the header of an older message: a From/Sent/To block, or a line such as "On
     * 9 March 2026 at 10:14, Ann &lt;ann@example.org&gt; wrote:" above unmarked text.
     *
     * <p>A text with no new message has no language.
     */
    public Builder skipQuoted(boolean skip) {
      options = options.withSkipsQuoted(skip);
      return this;
    }

    /** Answers {@code und} below this confidence, from 0 to 1. The default is 0. */
    public Builder minimumConfidence(double minimum) {
      options = options.withMinimumConfidence(minimum);
      return this;
    }

    /**
     * Builds the detector.
     *
     * @throws IllegalArgumentException if a tag is unknown to the model or no candidate is left
     */
    public LanguageDetector build() {
      return (base == null ? standard() : base).with(options);
    }
  }
}
