import io.github.bitfacts.annotations.*;

// Counting and finding ones. Each method named ...Broken is its twin with one mistake.
class Counting {
  // Fields of 2, 4 and 8 bits count their own ones; the product sums the bytes.
  static @Range(from = 0, to = 32) int population(int x) {
    int pairs = x - (x >>> 1 & 0x5555_5555);
    int nibbles = (pairs & 0x3333_3333) + (pairs >>> 2 & 0x3333_3333);
    int bytes = nibbles + (nibbles >>> 4) & 0x0F0F_0F0F;
    return bytes * 0x0101_0101 >>> 24;
  }

  static @Range(from = 0, to = 32) int populationBroken(int x) {
    int pairs = x - (x >>> 1 & 0x5555_5555);
    int nibbles = (pairs & 0x3333_3333) + (pairs >>> 2 & 0x3333_3333);
    int bytes = nibbles + (nibbles >>> 4) & 0x0F0F_0F0F;
    return bytes * 0x0101_0101 >>> 23;
  }

  // The same in 64 bits.
  static @Range(from = 0, to = 64) long population64(long x) {
    long pairs = x - (x >>> 1 & 0x5555_5555_5555_5555L);
    long nibbles = (pairs & 0x3333_3333_3333_3333L) + (pairs >>> 2 & 0x3333_3333_3333_3333L);
    long bytes = nibbles + (nibbles >>> 4) & 0x0F0F_0F0F_0F0F_0F0FL;
    return bytes * 0x0101_0101_0101_0101L >>> 56;
  }

  static @Range(from = 0, to = 64) long population64Broken(long x) {
    long pairs = x + (x >>> 1 & 0x5555_5555_5555_5555L);
    long nibbles = (pairs & 0x3333_3333_3333_3333L) + (pairs >>> 2 & 0x3333_3333_3333_3333L);
    long bytes = nibbles + (nibbles >>> 4) & 0x0F0F_0F0F_0F0F_0F0FL;
    return bytes * 0x0101_0101_0101_0101L >>> 56;
  }

  // Shifts can sum the bytes too.
  static @Zero int populationByShifts(int x) {
    int pairs = x - (x >>> 1 & 0x5555_5555);
    int nibbles = (pairs & 0x3333_3333) + (pairs >>> 2 & 0x3333_3333);
    int bytes = nibbles + (nibbles >>> 4) & 0x0F0F_0F0F;
    int halves = bytes + (bytes >>> 8);
    return (halves + (halves >>> 16) & 0x3F) - Integer.bitCount(x);
  }

  static @Zero int populationByShiftsBroken(int x) {
    int pairs = x - (x >>> 1 & 0x5555_5555);
    int nibbles = (pairs & 0x3333_3333) + (pairs >>> 2 & 0x3333_3333);
    int bytes = nibbles + (nibbles >>> 4) & 0x0F0F_0F0F;
    int halves = bytes + (bytes >>> 8);
    return (halves + (halves >>> 16) & 0x1F) - Integer.bitCount(x);
  }

  // Each round clears the lowest one.
  static @Range(from = 0, to = 32) int populationByClearing(int x) {
    int ones = 0;
    for (int rest = x; rest != 0; rest &= rest - 1) {
      ones++;
    }
    return ones;
  }

  static @Range(from = 0, to = 32) int populationByClearingBroken(int x) {
    int ones = 1;
    for (int rest = x; rest != 0; rest &= rest - 1) {
      ones++;
    }
    return ones;
  }

  // Folding halves together keeps the parity.
  static @Zero int parity(int x) {
    int p = x ^ x >>> 16;
    p ^= p >>> 8;
    p ^= p >>> 4;
    p ^= p >>> 2;
    p ^= p >>> 1;
    return (p ^ Integer.bitCount(x)) & 1;
  }

  static @Zero int parityBroken(int x) {
    int p = x ^ x >>> 17;
    p ^= p >>> 8;
    p ^= p >>> 4;
    p ^= p >>> 2;
    p ^= p >>> 1;
    return (p ^ Integer.bitCount(x)) & 1;
  }

  // 0x6996 is the parity of every nibble.
  static @Zero int parity64(long x) {
    int p = (int) (x ^ x >>> 32);
    p ^= p >>> 16;
    p ^= p >>> 8;
    p ^= p >>> 4;
    return (0x6996 >>> (p & 15) ^ Long.bitCount(x)) & 1;
  }

  static @Zero int parity64Broken(long x) {
    int p = (int) (x ^ x >>> 32);
    p ^= p >>> 16;
    p ^= p >>> 8;
    p ^= p >>> 4;
    return (0x6997 >>> (p & 15) ^ Long.bitCount(x)) & 1;
  }

  // The bits below the lowest one, counted, are its position.
  static @Zero int trailingZeros(int x) {
    return Integer.bitCount(~x & x - 1) - Integer.numberOfTrailingZeros(x);
  }

  static @Zero int trailingZerosBroken(int x) {
    return Integer.bitCount(x ^ x - 1) - Integer.numberOfTrailingZeros(x);
  }

  // A binary search for the highest one.
  static @Zero int leadingZeros(@Range(from = 1) int x) {
    int zeros = 0;
    int rest = x;
    for (int step = 16; step > 0; step >>= 1) {
      if (rest >>> 32 - step == 0) {
        zeros += step;
        rest <<= step;
      }
    }
    return zeros - Integer.numberOfLeadingZeros(x);
  }

  static @Zero int leadingZerosBroken(@Range(from = 1) int x) {
    int zeros = 0;
    int rest = x;
    for (int step = 16; step > 1; step >>= 1) {
      if (rest >>> 32 - step == 0) {
        zeros += step;
        rest <<= step;
      }
    }
    return zeros - Integer.numberOfLeadingZeros(x);
  }

  // Halving until nothing is left takes a round for each bit.
  static @Range(from = 0, to = 64) int bitLength64(long x) {
    int length = 0;
    for (long rest = x; rest != 0; rest >>>= 1) {
      length++;
    }
    return length;
  }

  static @Range(from = 0, to = 64) int bitLength64Broken(long x) {
    int length = 1;
    for (long rest = x; rest != 0; rest >>>= 1) {
      length++;
    }
    return length;
  }

  // Negation inverts every bit above the lowest one.
  static @Range(from = 0, to = 1) int lowestOne64(long x) {
    return Long.bitCount(x & ~x + 1);
  }

  static @Range(from = 0, to = 1) int lowestOne64Broken(long x) {
    return Long.bitCount(x & ~x - 1);
  }

  // A power of two is the one number that clearing its lowest one empties.
  static @Range(from = 1, to = 1) int powerOfTwoTest(int x) {
    return x != 0 && (x & x - 1) == 0 ? Integer.bitCount(x) : 1;
  }

  static @Range(from = 1, to = 1) int powerOfTwoTestBroken(int x) {
    return (x & x - 1) == 0 ? Integer.bitCount(x) : 1;
  }
}
