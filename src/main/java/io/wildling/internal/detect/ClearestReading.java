package io.wildling.internal.detect;

import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.text.Repair;
import io.wildling.internal.vote.ChunkVotes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how to read a chunk. One that is not clear as it stands may be damaged, so it is read
 * again after each {@link Repair} that might help, and the clearest reading wins.
 */
final class ClearestReading {
  private static final List<Repair> REPAIRS = List.of(Repair.values());

  /** A chunk that can be read again and again. Each reading replaces the one before. */
  interface Chunk {
    /** Reads the chunk after a repair, or as it is. */
    ChunkVotes read(@Nullable Repair repair);

    /** The repairs that the chunk might need, each as its {@link Repair#bit}. */
    int suspectedRepairs();
  }

  private final double undamagedClarity;

  ClearestReading(Tuning tuning) {
    undamagedClarity = tuning.get(Parameter.UNDAMAGED_CLARITY);
  }

  /** The votes of the clearest reading, which is also the last that the chunk was given. */
  ChunkVotes of(Chunk chunk) {
    ChunkVotes votes = chunk.read(null);
    double bestClarity = votes.clarity();
    if (bestClarity >= undamagedClarity) {
      return votes;
    }
    Repair best = null;
    Repair last = null;
    for (int suspects = chunk.suspectedRepairs(); suspects != 0; suspects &= suspects - 1) {
      last = REPAIRS.get(Integer.numberOfTrailingZeros(suspects));
      votes = chunk.read(last);
      if (votes.clarity() > bestClarity) {
        bestClarity = votes.clarity();
        best = last;
      }
    }
    return best == last ? votes : chunk.read(best);
  }
}
