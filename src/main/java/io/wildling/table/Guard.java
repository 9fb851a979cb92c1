package io.wildling.table;

/** How a const-table recognises keys that it does not hold: memory against false positives. */
public enum Guard {
  /** No memory. Almost every unknown key is taken for some known one. */
  NONE,
  /** A Bloom filter: 1.2 bytes a key, 1% false positives, up to seven more memory reads. */
  BLOOM,
  /** An 8-bit fingerprint: 1 byte a key, 0.39% false positives. */
  FINGERPRINT_8,
  /** A 16-bit fingerprint: 2 bytes a key, 0.0015% false positives. */
  FINGERPRINT_16,
  /** The keys themselves: 4 bytes a key and 2 a character, no false positives. */
  KEYS
}
