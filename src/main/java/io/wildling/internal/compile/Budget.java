package io.wildling.internal.compile;

import io.wildling.internal.hash.GuardKind;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;

/** Spends a number of bytes on the grams and words that are worth the most. */
final class Budget {
  /** In less room than this, every byte goes to accuracy. */
  private static final long ROOM_FOR_SPEED = 20_000_000;

  private Budget() {}

  static Cut spend(
      long room, List<ScriptCompiler> scripts, GuardKind guard, Compilation.Parts parts) {
    Cut all = new Cut(Cut.ALL, Cut.ALL, parts, room >= ROOM_FOR_SPEED);
    ToDoubleFunction<Cut> gramBytes =
        cut -> scripts.stream().mapToDouble(script -> script.gramBytes(cut, guard)).sum();
    ToDoubleFunction<Cut> wordBytes =
        cut -> scripts.stream().mapToDouble(script -> script.wordBytes(cut, guard)).sum();
    double gramShare = parts == Compilation.Parts.GRAMS ? 0.97 : gramShare(room);
    double gramRoom =
        Math.max(gramShare * (double) room, (double) room - wordBytes.applyAsDouble(all));
    Cut grams =
        all.withGrams(
            parts == Compilation.Parts.WORDS
                ? Cut.NONE
                : lowest(t -> gramBytes.applyAsDouble(all.withGrams((float) t)) <= gramRoom));
    double wordRoom = (double) room - gramBytes.applyAsDouble(grams);
    return grams.withWords(
        lowest(t -> wordBytes.applyAsDouble(grams.withWords((float) t)) <= wordRoom));
  }

  /** The best share as measured: about a quarter of the room at 30 MB, and twice that at 1 MB. */
  private static double gramShare(long room) {
    return Math.min(0.5, 0.27 * StrictMath.pow(3e7 / (double) Math.max(1, room), 0.15));
  }

  /** The lowest threshold that fits, by bisection: positive floats sort as their bits do. */
  private static float lowest(DoublePredicate fits) {
    if (fits.test(Cut.ALL)) {
      return Cut.ALL;
    }
    int low = 0;
    int high = Float.floatToIntBits(Cut.NONE);
    while (high - low > 1 << 12) {
      int middle = (low + high) >>> 1;
      if (fits.test(Float.intBitsToFloat(middle))) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return Float.intBitsToFloat(high);
  }
}
