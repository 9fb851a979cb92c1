package io.wildling.internal.detect;

import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.internal.Stages;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.text.Repair;
import io.wildling.internal.vote.ChunkVotes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Each reading of a made-up chunk gives a text of its own, whose clarity is known. */
class ClearestReadingTest {
  private static final String CLEAR = "Die Kinder spielen am Nachmittag gern im Garten.";
  private static final String NEARLY_CLEAR = "gracias";
  private static final String UNCLEAR = "zorvath imbrelu";

  private static final int ESCAPES = Repair.ESCAPES.bit();
  private static final int STRETCHED = Repair.STRETCHED_LETTERS.bit();
  private static final int LAUGHTER = Repair.LAUGHTER.bit();
  private static final int VISUAL_ORDER = Repair.VISUAL_ORDER.bit();

  @Test
  void aClearChunkIsReadOnce() {
    assertThat(readings(ESCAPES, Map.of(Repair.NONE, CLEAR))).containsExactly(Repair.NONE);
  }

  @Test
  void theClearestReadingIsTheLast() {
    assertThat(
            readings(
                ESCAPES | STRETCHED,
                Map.of(Repair.NONE, UNCLEAR, ESCAPES, CLEAR, STRETCHED, NEARLY_CLEAR)))
        .containsExactly(Repair.NONE, ESCAPES, STRETCHED, ESCAPES);
  }

  @Test
  void aRepairThatNeedsNoProofStaysEvenIfItIsLessClear() {
    assertThat(
            readings(
                LAUGHTER | ESCAPES,
                Map.of(Repair.NONE, NEARLY_CLEAR, LAUGHTER, UNCLEAR, LAUGHTER | ESCAPES, UNCLEAR)))
        .containsExactly(Repair.NONE, LAUGHTER, LAUGHTER | ESCAPES, LAUGHTER);
  }

  @Test
  void wordsAreTurnedRoundOnlyForAWideMargin() {
    assertThat(readings(VISUAL_ORDER, Map.of(Repair.NONE, "hotel", VISUAL_ORDER, "restaurant")))
        .endsWith(Repair.NONE);
    assertThat(readings(VISUAL_ORDER, Map.of(Repair.NONE, UNCLEAR, VISUAL_ORDER, CLEAR)))
        .endsWith(VISUAL_ORDER);
  }

  @Test
  void nearTheTopRemovingMostOfTheDoubtIsAWideMargin() {
    assertThat(readings(VISUAL_ORDER, Map.of(Repair.NONE, NEARLY_CLEAR, VISUAL_ORDER, CLEAR)))
        .endsWith(VISUAL_ORDER);
  }

  /** The sets of repairs that the chunk was read with, in order. */
  private static List<Integer> readings(int suspects, Map<Integer, String> texts) {
    Pipeline pipeline = new Pipeline(Stages.MODEL, Stages.ALL, Tuning.DEFAULT);
    List<Integer> readings = new ArrayList<>();
    new ClearestReading(Tuning.DEFAULT)
        .of(
            new ClearestReading.Chunk() {
              @Override
              public ChunkVotes read(int repairs) {
                readings.add(repairs);
                pipeline.open(texts.get(repairs)).detect();
                return pipeline.read(Repair.NONE);
              }

              @Override
              public int suspectedRepairs() {
                return suspects;
              }
            });
    return readings;
  }
}
