package io.github.bitfacts.checker.domain;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the nearest integer that lies on a progression and also fits a bit pattern. All values have
 * one sign; an answer of the other sign means that there is none.
 */
final class MemberSearch {
  /** The largest odd part of a stride for which the answer is always exact. */
  static final int BUDGET = 4096;

  /** Alternate roundings to try before paying for a table of residues. */
  private static final int QUICK_STEPS = 16;

  private static final byte UNREACHABLE = Byte.MAX_VALUE;

  private final long first;
  private final long last;
  private final long stride;
  private final long known;
  private final long ones;
  private @Nullable MemberSearch mirror;

  /** For each residue modulo the stride's odd part, how many low bits it takes to spell it. */
  private byte @Nullable [] bitsNeeded;

  /** Both ends lie on the progression; the pattern knows the sign and the stride's low bits. */
  MemberSearch(long first, long last, long stride, long known, long ones) {
    this.first = first;
    this.last = last;
    this.stride = Math.max(stride, 1);
    this.known = known;
    this.ones = ones;
  }

  /** The least value from {@code from} up whose {@code known} bits are those of {@code ones}. */
  static long patternCeiling(long from, long known, long ones) {
    long wrong = Long.highestOneBit((from ^ ones) & known);
    if (wrong == 0) {
      return from;
    }
    // A wrong 0 can be raised where it is; a wrong 1 needs a free 0 above it to carry into.
    long raised = (ones & wrong) != 0 ? wrong : Long.lowestOneBit(~from & ~known & -wrong);
    return raised == 0 ? ~from : (from & -raised) | raised | (ones & (raised - 1));
  }

  static long patternFloor(long from, long known, long ones) {
    return ~patternCeiling(~from, known, ~ones & known);
  }

  /**
   * The least member from {@code from} up, where {@code from} is between the ends. Past the budget
   * it may be an earlier term of the progression.
   */
  long ceiling(long from) {
    long oddPart = stride >>> Long.numberOfTrailingZeros(stride);
    long candidate = from;
    for (int step = 0; ; step++) {
      long term = last - (last - candidate) / stride * stride;
      candidate = patternCeiling(term, known, ones);
      if (candidate == term || step == BUDGET) {
        return term;
      }
      if ((candidate ^ last) < 0 || candidate > last) {
        return ~last;
      }
      if (oddPart <= BUDGET && step == QUICK_STEPS) {
        return ceilingByResidues(candidate, (int) oddPart);
      }
    }
  }

  /** The greatest member from {@code from} down: the ceiling among the complements. */
  long floor(long from) {
    if (mirror == null) {
      mirror = new MemberSearch(~last, ~first, stride, known, ~ones & known);
    }
    return ~mirror.ceiling(~from);
  }

  /**
   * All members in order, or null if there are more than {@code limit} or they are hard to find.
   */
  long @Nullable [] list(int limit) {
    long[] found = new long[limit];
    int count = 0;
    for (long x = ceiling(first); (x ^ last) >= 0; x = x == last ? ~last : ceiling(x + 1)) {
      if (count == limit || (x & known) != ones) {
        return null;
      }
      found[count++] = x;
    }
    return Arrays.copyOf(found, count);
  }

  /** Raises the lowest free 0 of {@code from} below which the free bits can mend the residue. */
  private long ceilingByResidues(long from, int modulus) {
    if ((last - from) % modulus == 0) {
      return from;
    }
    byte[] needed = bitsNeeded(modulus);
    for (long zeros = ~from & ~known; zeros != 0; zeros &= zeros - 1) {
      long raised = Long.lowestOneBit(zeros);
      long x = (from & -raised) | raised | (ones & (raised - 1));
      if (x > last) {
        break;
      }
      int missing = (int) ((last - x) % modulus);
      if (needed[missing] <= Long.numberOfTrailingZeros(raised)) {
        while (missing != 0) {
          long bit = 1L << (needed[missing] - 1);
          x |= bit;
          missing = Math.floorMod(missing - bit, modulus);
        }
        return x <= last ? x : ~last;
      }
    }
    return ~last;
  }

  private byte[] bitsNeeded(int modulus) {
    if (bitsNeeded == null) {
      byte[] needed = new byte[modulus];
      Arrays.fill(needed, 1, modulus, UNREACHABLE);
      int unreached = modulus - 1;
      for (long free = ~known; free != 0 && unreached > 0; free &= free - 1) {
        int bit = Long.numberOfTrailingZeros(free);
        int weight = (int) ((1L << bit) % modulus);
        for (int residue = 0; residue < modulus; residue++) {
          int sum = (residue + weight) % modulus;
          if (needed[residue] <= bit && needed[sum] == UNREACHABLE) {
            needed[sum] = (byte) (bit + 1);
            unreached--;
          }
        }
      }
      bitsNeeded = needed;
    }
    return bitsNeeded;
  }
}
