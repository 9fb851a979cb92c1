package io.wildling.internal.model;

import io.wildling.internal.binary.BinaryReader;
import io.wildling.internal.hash.GuardKind;
import io.wildling.internal.hash.PerfectHash;
import io.wildling.internal.tag.LanguageInfo;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/**
 * Converts older compiled formats as they load. Their words and grams serve as they are, once the
 * lists are put in {@link PostingOrder}. Format 3 knows its calibration's weights only by their
 * order. The calibration of formats 1 and 2, and their table of common words, were for other
 * scorers, and are skipped.
 */
final class OldFormats {
  /** Most of their figures count in eighths of a nat. */
  private static final int EIGHTH = Nats.ONE / 8;

  /** The order of format 3's weights: these alone, and then these times the length. */
  private static final List<Feature> FORMAT_3_FEATURES =
      List.of(
          Feature.INTERCEPT,
          Feature.COMMONNESS_ABOVE_TYPICAL,
          Feature.COMMONNESS_ELSEWHERE,
          Feature.UNLISTED_SHARE,
          Feature.SHORT_UNLISTED_SHARE,
          Feature.SPELLING_ODDNESS,
          Feature.TYPICAL_COMMONNESS,
          Feature.TYPICAL_TIMES_UNLISTED,
          Feature.LOG_PRIOR,
          Feature.PRIOR_TIMES_UNLISTED,
          Feature.MARGIN_PER_WORD,
          Feature.REPETITION,
          Feature.LONE_LETTER_SHARE,
          Feature.UNLISTED_CHARACTER_SHARE,
          Feature.MARGIN);

  private OldFormats() {}

  static Calibration readCalibration(BinaryReader in, int version) throws IOException {
    if (version == 3) {
      return readOrderedWeights(in);
    }
    in.readInts(); // Temperatures.
    in.readInt(); // The highest confidence.
    if (version == 2) {
      in.readInts(); // The test for unknown languages.
    }
    return Calibration.TYPICAL;
  }

  private static Calibration readOrderedWeights(BinaryReader in) throws IOException {
    int[] weights = in.readInts();
    int count = FORMAT_3_FEATURES.size();
    in.require(weights.length == 2 * count, "the calibration has the wrong number of weights");
    Calibration calibration = Calibration.ZERO;
    for (int i = 0; i < count; i++) {
      calibration = calibration.with(FORMAT_3_FEATURES.get(i), weights[i], weights[count + i]);
    }
    return calibration;
  }

  static ScriptModel readScript(
      BinaryReader in, int version, GuardKind guard, int script, List<LanguageInfo> all)
      throws IOException {
    ScriptLanguages languages =
        version >= 3
            ? ScriptLanguages.read(in, all.size())
            : convertLanguages(in, version, guard, new Prior(all, Tuning.DEFAULT));
    return ScriptModel.read(in, version, guard, script, languages).with(languages, Tuning.DEFAULT);
  }

  /** Reads all that formats 1 and 2 have before a script's words. */
  private static ScriptLanguages convertLanguages(
      BinaryReader in, int version, GuardKind guard, Prior prior) throws IOException {
    int[] places = ScriptLanguages.readPlaces(in, prior.languages().size());
    int count = places.length;
    int[] storedPriors = scaled(ScriptLanguages.readNats(in, count), -EIGHTH);
    ScriptLanguages.readNats(in, count); // Biases.
    ScriptLanguages.readNats(in, count); // What an unlisted word cost.
    int[] gains = scaled(ScriptLanguages.readNats(in, count), EIGHTH);
    int[] letters = version == 1 ? new int[count] : ScriptLanguages.readNats(in, count);
    ScriptLanguages languages = prior.of(places, gains, scaled(letters, -1));
    if (version == 1) {
      // It has no numbers of web pages to make today's prior from.
      System.arraycopy(storedPriors, 0, languages.priors(), 0, count);
      Lexicon.read(in, version, guard, count);
    } else {
      in.readInt();
      PerfectHash.read(in);
      in.readLongs();
    }
    return languages;
  }

  private static int[] scaled(int[] values, int factor) {
    return Arrays.stream(values).map(value -> value * factor).toArray();
  }
}
