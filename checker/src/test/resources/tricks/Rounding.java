import io.github.bitfacts.annotations.*;

// Rounding, dividing and averaging. Each method named ...Broken is its twin with one mistake.
class Rounding {
  // Smearing the highest one downwards leaves one less than a power of two.
  static @Range(from = 1, to = 1) int nextPowerOfTwo(@Range(from = 1, to = 1 << 30) int x) {
    int v = x - 1;
    v |= v >> 1;
    v |= v >> 2;
    v |= v >> 4;
    v |= v >> 8;
    v |= v >> 16;
    return Integer.bitCount(v + 1);
  }

  static @Range(from = 1, to = 1) int nextPowerOfTwoBroken(@Range(from = 1, to = 1 << 30) int x) {
    int v = x - 1;
    v |= v >> 1;
    v |= v >> 2;
    v |= v >> 4;
    v |= v >> 8;
    return Integer.bitCount(v + 1);
  }

  // That power is at least x, and less than twice x.
  static @Range(from = 1, to = 1) int nextPowerOfTwo64(@Range(from = 1, to = 1L << 62) long x) {
    long v = x - 1;
    for (int step = 1; step < 64; step <<= 1) {
      v |= v >> step;
    }
    return v + 1 >= x && v + 1 >> 1 < x ? 1 : 0;
  }

  static @Range(from = 1, to = 1) int nextPowerOfTwo64Broken(@Range(from = 1, to = 1L << 62) long x) {
    long v = x;
    for (int step = 1; step < 64; step <<= 1) {
      v |= v >> step;
    }
    return v + 1 >= x && v + 1 >> 1 < x ? 1 : 0;
  }

  // After the smear, only the highest one has no one above it.
  static @Zero int previousPowerOfTwo(int x) {
    int v = x | x >>> 1;
    v |= v >>> 2;
    v |= v >>> 4;
    v |= v >>> 8;
    v |= v >>> 16;
    return v - (v >>> 1) ^ Integer.highestOneBit(x);
  }

  static @Zero int previousPowerOfTwoBroken(int x) {
    int v = x | x >>> 1;
    v |= v >>> 2;
    v |= v >>> 4;
    v |= v >>> 8;
    v |= v >>> 16;
    return v - (v >> 1) ^ Integer.highestOneBit(x);
  }

  // Rounding up to a multiple of 8 adds less than 8.
  static @Range(from = 0, to = 7) long alignUp64(long x) {
    return (x + 7 & -8) - x;
  }

  static @Range(from = 0, to = 7) long alignUp64Broken(long x) {
    return (x + 8 & -8) - x;
  }

  // The same for any power of two.
  static @Range(from = 0, to = 4095) int alignToPower(int x, @Range(from = 0, to = 12) int n) {
    int mask = (1 << n) - 1;
    return (x + mask & ~mask) - x;
  }

  static @Range(from = 0, to = 4095) int alignToPowerBroken(int x, @Range(from = 0, to = 12) int n) {
    int mask = (1 << n) - 1;
    return (x + mask & -mask) - x;
  }

  // A negative dividend needs a bias for the shift to round toward zero.
  static @Zero int divideByEight(int x) {
    return (x + (x >> 31 & 7) >> 3) - x / 8;
  }

  static @Zero int divideByEightBroken(int x) {
    return (x + (x >> 31 & 8) >> 3) - x / 8;
  }

  // 52429 is 2^19 / 10, rounded up.
  static @Zero int divideByTen(char x) {
    return (x * 52_429 >>> 19) - x / 10;
  }

  static @Zero int divideByTenBroken(char x) {
    return (x * 52_428 >>> 19) - x / 10;
  }

  // 1 / 255 is 1 / 256 + 1 / 65536, nearly.
  static @Zero int divideBy255(@Range(from = 0, to = 65_534) int x) {
    return (x + 1 + (x >>> 8) >>> 8) - x / 255;
  }

  static @Zero int divideBy255Broken(@Range(from = 0, to = 65_534) int x) {
    return (x + (x >>> 8) >>> 8) - x / 255;
  }

  // The common bits and half the others make a mean that cannot overflow.
  static @Zero long averageDown(int a, int b) {
    return (a & b) + ((a ^ b) >> 1) - ((long) a + b >> 1);
  }

  static @Zero long averageDownBroken(int a, int b) {
    return (a & b) + ((a ^ b) >>> 1) - ((long) a + b >> 1);
  }

  // The same, rounded up.
  static @Zero long averageUp(int a, int b) {
    return (a | b) - ((a ^ b) >> 1) - ((long) a + b + 1 >> 1);
  }

  static @Zero long averageUpBroken(int a, int b) {
    return (a + b) - ((a ^ b) >> 1) - ((long) a + b + 1 >> 1);
  }

  // The unsigned shift recovers the bit that the sum overflows into.
  static @Range(from = 0) int midpoint(@Range(from = 0) int low, @Range(from = 0) int high) {
    return low <= high ? (low + high >>> 1) - low : 0;
  }

  static @Range(from = 0) int midpointBroken(@Range(from = 0) int low, @Range(from = 0) int high) {
    return low <= high ? (low + high >> 1) - low : 0;
  }
}
