package io.wildling.internal.model;

import io.wildling.internal.binary.BinaryReader;
import io.wildling.internal.hash.GuardKind;
import io.wildling.internal.hash.PerfectHash;
import java.io.IOException;
import java.util.Arrays;

/**
 * Converts compiled formats 1 and 2 as they load. Their words and grams serve as they are. Their
 * calibration and their table of common words were for other scorers, and are skipped.
 */
final class OldFormats {
  /** Most of their figures count in eighths of a nat. */
  private static final int EIGHTH = Nats.ONE / 8;

  private OldFormats() {}

  static Calibration readCalibration(BinaryReader in, int version) throws IOException {
    in.readInts(); // Temperatures.
    in.readInt(); // The highest confidence.
    if (version == 2) {
      in.readInts(); // The test for unknown languages.
    }
    return Calibration.TYPICAL;
  }

  static ScriptModel readScript(
      BinaryReader in, int version, GuardKind guard, int script, Prior prior) throws IOException {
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
      Lexicon.read(in, guard, count);
    } else {
      in.readInt();
      PerfectHash.read(in);
      in.readLongs();
    }
    ScriptModel model = ScriptModel.read(in, guard, script, languages);
    model.words().putLikeliestFirst(languages.priors());
    return model;
  }

  private static int[] scaled(int[] values, int factor) {
    return Arrays.stream(values).map(value -> value * factor).toArray();
  }
}
