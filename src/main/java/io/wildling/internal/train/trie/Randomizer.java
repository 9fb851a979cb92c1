package io.wildling.internal.train.trie;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Bonsai's invertible hash: multiplication by a primitive root, modulo a prime. */
record Randomizer(long prime, long multiplier, long inverse) {
  private static final double GOLDEN_SECTION = 0.6180339887498949;

  /** The paper's choice (its Table I): the first primitive root from two thirds of the prime. */
  static Randomizer ofPaper(long keyLimit) {
    long prime = primeAbove(keyLimit);
    return from(prime, 2 * (prime / 3));
  }

  /**
   * Starts at the golden section instead. Three times the paper's multiplier is a tiny number, so
   * with a large alphabet all children of a node would crowd into a few collision groups.
   */
  static Randomizer of(long keyLimit) {
    long prime = primeAbove(keyLimit);
    return from(prime, (long) (GOLDEN_SECTION * (double) prime));
  }

  long scramble(long key) {
    return times(key, multiplier);
  }

  long unscramble(long scrambled) {
    return times(scrambled, inverse);
  }

  /** A double gives the quotient to within one, and the wrapped remainder is then exact. */
  private long times(long value, long factor) {
    long quotient = (long) ((double) value * ((double) factor / (double) prime));
    long remainder = value * factor - quotient * prime;
    return remainder < 0 ? remainder + prime : remainder >= prime ? remainder - prime : remainder;
  }

  private static Randomizer from(long prime, long firstGuess) {
    List<Long> factors = primeFactors(prime - 1);
    long root = firstGuess;
    while (!isPrimitiveRoot(root, prime, factors)) {
      root++;
    }
    return new Randomizer(prime, root, power(root, prime - 2, prime));
  }

  private static boolean isPrimitiveRoot(long root, long prime, List<Long> factors) {
    return factors.stream().noneMatch(factor -> power(root, (prime - 1) / factor, prime) == 1);
  }

  private static long power(long base, long exponent, long prime) {
    return BigInteger.valueOf(base)
        .modPow(BigInteger.valueOf(exponent), BigInteger.valueOf(prime))
        .longValue();
  }

  private static long primeAbove(long limit) {
    long candidate = limit + 1;
    while (smallestFactor(candidate) != candidate) {
      candidate++;
    }
    return candidate;
  }

  private static List<Long> primeFactors(long number) {
    List<Long> factors = new ArrayList<>();
    for (long rest = number; rest > 1; rest /= factors.get(factors.size() - 1)) {
      factors.add(smallestFactor(rest));
    }
    return factors;
  }

  private static long smallestFactor(long number) {
    for (long factor = 2; factor * factor <= number; factor += factor == 2 ? 1 : 2) {
      if (number % factor == 0) {
        return factor;
      }
    }
    return number;
  }
}
