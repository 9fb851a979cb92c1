package io.wildling.internal.detect;

import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.text.Repair;
import io.wildling.internal.vote.ChunkVotes;

/**
 * Chooses how to read a chunk. One that is not clear as it stands may be damaged, so it is read
 * again after each {@link Repair} that might help, and the clearest reading wins. A repair that
 * needs no proof is part of every one of them.
 */
final class ClearestReading {
  /** A chunk that can be read again and again. Each reading replaces the one before. */
  interface Chunk {
    /** Reads the chunk after a set of repairs. */
    ChunkVotes read(int repairs);

    /** The set of repairs that the chunk might need. */
    int suspectedRepairs();
  }

  private final double undamagedClarity;
  private final double wideGain;
  private final double wideShareOfDoubt;

  ClearestReading(Tuning tuning) {
    undamagedClarity = tuning.get(Parameter.UNDAMAGED_CLARITY);
    wideGain = tuning.get(Parameter.WIDE_GAIN_IN_CLARITY);
    wideShareOfDoubt = tuning.get(Parameter.WIDE_SHARE_OF_DOUBT);
  }

  /** The votes of the clearest reading, which is also the last that the chunk was given. */
  ChunkVotes of(Chunk chunk) {
    ChunkVotes votes = chunk.read(Repair.NONE);
    if (votes.clarity() >= undamagedClarity) {
      return votes;
    }
    int suspects = chunk.suspectedRepairs();
    int certain = needingNoProof(suspects);
    if (certain != Repair.NONE) {
      votes = chunk.read(certain);
    }
    double bestClarity = votes.clarity();
    int best = certain;
    int last = certain;
    for (int left = suspects & ~certain; left != Repair.NONE; left &= left - 1) {
      Repair repair = Repair.first(left);
      last = certain | repair.bit();
      votes = chunk.read(last);
      double margin = repair.proof() == Repair.Proof.MUCH_CLEARER ? wideMargin(bestClarity) : 0;
      if (votes.clarity() > bestClarity + margin) {
        bestClarity = votes.clarity();
        best = last;
      }
    }
    return best == last ? votes : chunk.read(best);
  }

  /** What {@link Repair.Proof#MUCH_CLEARER} asks of a reading, beyond the best clarity so far. */
  private double wideMargin(double bestClarity) {
    return Math.min(wideGain, wideShareOfDoubt * (1 - bestClarity));
  }

  private static int needingNoProof(int repairs) {
    int certain = Repair.NONE;
    for (int left = repairs; left != Repair.NONE; left &= left - 1) {
      Repair repair = Repair.first(left);
      certain |= repair.proof() == Repair.Proof.NONE ? repair.bit() : Repair.NONE;
    }
    return certain;
  }
}
