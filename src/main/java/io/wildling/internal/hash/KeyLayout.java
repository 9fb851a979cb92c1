package io.wildling.internal.hash;

import io.wildling.internal.hash.PerfectHashBuilder.CollisionException;

/** A set of keys placed in slots: the hash and guard that find them, and which key went where. */
public final class KeyLayout {
  private final PerfectHash hash;
  private final KeyGuard guard;
  private final int[] keyAtSlot;

  /** Places the {@code chosen} keys, hashed under {@code seed}. */
  public KeyLayout(KeyList keys, int[] chosen, long seed, GuardKind kind)
      throws CollisionException {
    long[] hashes = new long[chosen.length];
    for (int i = 0; i < chosen.length; i++) {
      hashes[i] = keys.hash(chosen[i], seed);
    }
    hash = PerfectHashBuilder.build(hashes);
    keyAtSlot = new int[chosen.length];
    long[] hashAtSlot = new long[chosen.length];
    for (int i = 0; i < chosen.length; i++) {
      int slot = hash.slot(hashes[i]);
      keyAtSlot[slot] = chosen[i];
      hashAtSlot[slot] = hashes[i];
    }
    guard = kind.build(keys, keyAtSlot, hashAtSlot);
  }

  public PerfectHash hash() {
    return hash;
  }

  public KeyGuard guard() {
    return guard;
  }

  public int keyAt(int slot) {
    return keyAtSlot[slot];
  }
}
