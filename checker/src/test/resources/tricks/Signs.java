import io.github.bitfacts.annotations.*;

// Signs, comparisons and saturation without branches. Each method named ...Broken is its twin with one mistake.
class Signs {
  // A sign of all ones inverts, and its subtraction adds one.
  static @Zero long abs64(long x) {
    long sign = x >> 63;
    return (x ^ sign) - sign - Math.abs(x);
  }

  static @Zero long abs64Broken(long x) {
    long sign = x >> 31;
    return (x ^ sign) - sign - Math.abs(x);
  }

  // The sign bits of x and of -x tell all three cases apart.
  static @Zero int signum(int x) {
    return (x >> 31 | -x >>> 31) - Integer.signum(x);
  }

  static @Zero int signumBroken(int x) {
    return (x >> 31 ^ -x >>> 31) - Integer.signum(x);
  }

  // The difference is added back only when it is negative.
  static @Zero int minimum(short a, short b) {
    return b + (a - b & a - b >> 31) - Math.min(a, b);
  }

  static @Zero int minimumBroken(short a, short b) {
    return b + (a - b & a - b >> 15) - Math.min(a, b);
  }

  // A mask of all ones or none picks between two words.
  static @Zero long maximum64(long a, long b) {
    long mask = a < b ? -1 : 0;
    return a ^ (a ^ b) & mask ^ Math.max(a, b);
  }

  static @Zero long maximum64Broken(long a, long b) {
    long mask = a - b < 0 ? -1 : 0;
    return a ^ (a ^ b) & mask ^ Math.max(a, b);
  }

  // Zigzag puts the sign in the lowest bit, and can be undone.
  static @Zero int zigzag(int x) {
    int z = x << 1 ^ x >> 31;
    return (z >>> 1 ^ -(z & 1)) - x;
  }

  static @Zero int zigzagBroken(int x) {
    int z = x << 1 ^ x >> 31;
    return (z >> 1 ^ -(z & 1)) - x;
  }

  // It keeps small magnitudes small.
  static @Range(from = 0, to = 2000) long zigzag64(@Range(from = -1000, to = 1000) long x) {
    return x << 1 ^ x >> 63;
  }

  static @Range(from = 0, to = 2000) long zigzag64Broken(@Range(from = -1000, to = 1000) long x) {
    return x << 1 ^ x >>> 63;
  }

  // Flipping the sign bit of a field and subtracting it extends the sign.
  static @Zero int signExtension(@Bits("xxxx_xxxx_xxxx") int field) {
    return (field ^ 0x800) - 0x800 - (field << 20 >> 20);
  }

  static @Zero int signExtensionBroken(@Bits("xxxx_xxxx_xxxx") int field) {
    return (field | 0x800) - 0x800 - (field << 20 >> 20);
  }

  // A sum overflows when its sign differs from those of both terms.
  static @Zero int overflowTest(int a, int b) {
    int sum = a + b;
    return ((a ^ sum) & (b ^ sum)) < 0 == (sum != (long) a + b) ? 0 : 1;
  }

  static @Zero int overflowTestBroken(int a, int b) {
    int sum = a + b;
    return ((a ^ sum) | (b ^ sum)) < 0 == (sum != (long) a + b) ? 0 : 1;
  }

  // Out of range, the sign of ~v is the byte to saturate to.
  static @Zero int saturateByte(int v) {
    int clamped = (v & ~255) == 0 ? v : ~v >> 31 & 255;
    return clamped - Math.max(0, Math.min(255, v));
  }

  static @Zero int saturateByteBroken(int v) {
    int clamped = (v & ~255) == 0 ? v : v >> 31 & 255;
    return clamped - Math.max(0, Math.min(255, v));
  }

  // The carry out of a byte, negated, sets all its bits.
  static @Zero int saturatingAdd(@Range(from = 0, to = 255) int a, @Range(from = 0, to = 255) int b) {
    int sum = a + b;
    return ((sum | -(sum >>> 8)) & 255) - Math.min(sum, 255);
  }

  static @Zero int saturatingAddBroken(@Range(from = 0, to = 255) int a, @Range(from = 0, to = 255) int b) {
    int sum = a + b;
    return ((sum | -(sum >>> 9)) & 255) - Math.min(sum, 255);
  }

  // A negative difference masks itself away.
  static @Range(from = 0, to = Long.MAX_VALUE) long saturatingSubtract64(@Range(from = 0) long a, @Range(from = 0) long b) {
    long difference = a - b;
    return difference & ~(difference >> 63);
  }

  static @Range(from = 0, to = Long.MAX_VALUE) long saturatingSubtract64Broken(@Range(from = 0) long a, @Range(from = 0) long b) {
    long difference = a - b;
    return difference & ~(difference >>> 63);
  }

  // Adding the least value turns unsigned order into signed order.
  static @Zero int unsignedLess64(long a, long b) {
    boolean less = a + Long.MIN_VALUE < b + Long.MIN_VALUE;
    return less == (a < b ^ (a ^ b) < 0) ? 0 : 1;
  }

  static @Zero int unsignedLess64Broken(long a, long b) {
    boolean less = a + Long.MIN_VALUE < b + Long.MAX_VALUE;
    return less == (a < b ^ (a ^ b) < 0) ? 0 : 1;
  }
}
