package io.wildling.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.wildling.internal.compile.Compilation.Parts;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class BudgetTest {
  private static final long MB = 1_000_000;

  /** Tables whose postings' worths are spread evenly from 0 to 1. */
  private record Tables(long allGrams, long allWords) implements Budget.Prices {
    @Override
    public double gramBytes(Cut cut) {
      return (double) allGrams * Math.max(0, 1 - cut.grams());
    }

    @Override
    public double wordBytes(Cut cut) {
      return (double) allWords * Math.max(0, 1 - cut.words());
    }

    Cut in(long room, Parts parts) {
      return Budget.spend(room, 1, parts, this);
    }
  }

  @Test
  void withRoomForEverythingNothingIsCut() {
    Cut cut = new Tables(MB, 2 * MB).in(3 * MB, Parts.BOTH);
    assertThat(cut.grams()).isEqualTo(Cut.ALL);
    assertThat(cut.words()).isEqualTo(Cut.ALL);
  }

  @Test
  void theLessRoomTheLargerTheGramsShare() {
    Tables large = new Tables(40 * MB, 40 * MB);
    assertThat(large.gramBytes(large.in(30 * MB, Parts.BOTH)))
        .isCloseTo(0.27 * 30 * MB, withinPercentage(1));
    Tables small = new Tables(2 * MB, 2 * MB);
    assertThat(small.gramBytes(small.in(MB, Parts.BOTH))).isCloseTo(0.45 * MB, withinPercentage(1));
  }

  @Test
  void whatOneKindCannotUseGoesToTheOther() {
    Tables fewWords = new Tables(20 * MB, MB);
    assertThat(fewWords.gramBytes(fewWords.in(10 * MB, Parts.BOTH)))
        .isCloseTo(9 * MB, withinPercentage(1));
    Tables fewGrams = new Tables(MB, 20 * MB);
    assertThat(fewGrams.wordBytes(fewGrams.in(10 * MB, Parts.BOTH)))
        .isCloseTo(9 * MB, withinPercentage(1));
  }

  @Test
  void bytesGoToSpeedOnlyWhereThereAreEnough() {
    Tables tables = new Tables(10 * MB, 30 * MB);
    assertThat(tables.in(2 * MB, Parts.BOTH).forSpeed()).isFalse();
    assertThat(tables.in(5 * MB, Parts.BOTH).forSpeed()).isTrue();
  }

  @Test
  void aModelOfOneKindGivesItTheRoom() {
    Tables tables = new Tables(2 * MB, 2 * MB);
    assertThat(tables.gramBytes(tables.in(MB, Parts.WORDS))).isZero();
    assertThat(tables.gramBytes(tables.in(MB, Parts.GRAMS))).isGreaterThan(0.95 * MB);
  }

  @Property(seed = "1", tries = 200)
  void theTablesFitTheRoomAndFillIt(@ForAll @LongRange(min = MB, max = 39 * MB) long room) {
    Tables tables = new Tables(10 * MB, 30 * MB);
    Cut cut = tables.in(room, Parts.BOTH);
    assertThat(tables.gramBytes(cut) + tables.wordBytes(cut)).isBetween(0.99 * room, 1.0 * room);
  }
}
