import io.github.bitfacts.annotations.*;

// The bytes of a word, all at once. Each method named ...Broken is its twin with one mistake.
class Lanes {
  // Only a zero byte starts a borrow that sets a top bit which was clear.
  static @Zero int hasZeroByte(int x) {
    boolean found = (x - 0x0101_0101 & ~x & 0x8080_8080) != 0;
    boolean any = (x & 0xFF) == 0 || (x & 0xFF00) == 0 || (x & 0xFF_0000) == 0 || x >>> 24 == 0;
    return found == any ? 0 : 1;
  }

  static @Zero int hasZeroByteBroken(int x) {
    boolean found = (x - 0x0101_0101 & 0x8080_8080) != 0;
    boolean any = (x & 0xFF) == 0 || (x & 0xFF00) == 0 || (x & 0xFF_0000) == 0 || x >>> 24 == 0;
    return found == any ? 0 : 1;
  }

  // The lowest flag marks the first zero byte exactly.
  static @Zero long firstZeroByte64(long x) {
    long flags = x - 0x0101_0101_0101_0101L & ~x & 0x8080_8080_8080_8080L;
    return flags == 0 ? 0 : x >>> (Long.numberOfTrailingZeros(flags) & 56) & 0xFF;
  }

  static @Zero long firstZeroByte64Broken(long x) {
    long flags = x - 0x0101_0101_0101_0101L & ~x & 0x8080_8080_8080_8080L;
    return flags == 0 ? 0 : x >>> (63 - Long.numberOfLeadingZeros(flags) & 56) & 0xFF;
  }

  // Exclusive or with copies of a byte turns each match into a zero byte.
  static @Zero int hasByte(int x, @Range(from = 0, to = 255) int b) {
    int v = x ^ b * 0x0101_0101;
    boolean found = (v - 0x0101_0101 & ~v & 0x8080_8080) != 0;
    boolean any = false;
    for (int shift = 0; shift < 32; shift += 8) {
      any |= (x >>> shift & 0xFF) == b;
    }
    return found == any ? 0 : 1;
  }

  static @Zero int hasByteBroken(int x, @Range(from = 0, to = 255) int b) {
    int v = x ^ b * 0x0001_0101;
    boolean found = (v - 0x0101_0101 & ~v & 0x8080_8080) != 0;
    boolean any = false;
    for (int shift = 0; shift < 32; shift += 8) {
      any |= (x >>> shift & 0xFF) == b;
    }
    return found == any ? 0 : 1;
  }

  // Add the low seven bits of each byte, then put the top bits back without a carry.
  static @Zero int addBytes(int a, int b) {
    int sum = (a & 0x7F7F_7F7F) + (b & 0x7F7F_7F7F) ^ (a ^ b) & 0x8080_8080;
    return (byte) ((sum >>> 16) - (a >>> 16) - (b >>> 16));
  }

  static @Zero int addBytesBroken(int a, int b) {
    int sum = (a & 0x7F7F_7F7F) + (b & 0x7F7F_FF7F) ^ (a ^ b) & 0x8080_8080;
    return (byte) ((sum >>> 16) - (a >>> 16) - (b >>> 16));
  }

  // The mask keeps each byte's lowest bit from falling into its neighbour.
  static @Zero int averageBytes(int a, int b) {
    int mean = (a & b) + ((a ^ b) >>> 1 & 0x7F7F_7F7F);
    return (mean >>> 8 & 0xFF) - ((a >>> 8 & 0xFF) + (b >>> 8 & 0xFF) >>> 1);
  }

  static @Zero int averageBytesBroken(int a, int b) {
    int mean = (a & b) + ((a ^ b) >>> 1 & 0x7F7F_FF7F);
    return (mean >>> 8 & 0xFF) - ((a >>> 8 & 0xFF) + (b >>> 8 & 0xFF) >>> 1);
  }

  // A digit has 3 as its high nibble, and still has after 6 is added.
  static @Range(from = '0', to = '9') long allDigits64(long x, @Range(from = 0, to = 7) int lane) {
    long high = 0xF0F0_F0F0_F0F0_F0F0L;
    long nibbles = x & high | (x + 0x0606_0606_0606_0606L & high) >>> 4;
    return nibbles == 0x3333_3333_3333_3333L ? x >>> 8 * lane & 0xFF : '0';
  }

  static @Range(from = '0', to = '9') long allDigits64Broken(long x, @Range(from = 0, to = 7) int lane) {
    long high = 0xF0F0_F0F0_F0F0_F0F0L;
    long nibbles = x & high | (x + 0x0606_0506_0606_0606L & high) >>> 4;
    return nibbles == 0x3333_3333_3333_3333L ? x >>> 8 * lane & 0xFF : '0';
  }

  // Two biased sums carry into bit 7 at 'A' and after 'Z'; between them, set bit 5.
  static @Zero int lowerCase(@Bits("0xxx_xxxx_0xxx_xxxx") int pair) {
    int upper = (pair + 0x3F3F ^ pair + 0x2525) & 0x8080;
    int c = pair >>> 8;
    return ((pair | upper >>> 2) >>> 8) - (c >= 'A' && c <= 'Z' ? c + 32 : c);
  }

  static @Zero int lowerCaseBroken(@Bits("0xxx_xxxx_0xxx_xxxx") int pair) {
    int upper = (pair + 0x3F3F ^ pair + 0x2625) & 0x8080;
    int c = pair >>> 8;
    return ((pair | upper >>> 2) >>> 8) - (c >= 'A' && c <= 'Z' ? c + 32 : c);
  }

  // One product gathers the top bits of four bytes into a nibble.
  static @Zero int gatherSigns(int x) {
    int gathered = (x >>> 7 & 0x0101_0101) * 0x1020_4080 >>> 28;
    return gathered ^ (x >>> 7 & 1 | x >>> 14 & 2 | x >>> 21 & 4 | x >>> 28 & 8);
  }

  static @Zero int gatherSignsBroken(int x) {
    int gathered = (x >>> 7 & 0x0101_0101) * 0x1020_4040 >>> 28;
    return gathered ^ (x >>> 7 & 1 | x >>> 14 & 2 | x >>> 21 & 4 | x >>> 28 & 8);
  }
}
