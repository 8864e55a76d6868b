import io.github.bitfacts.annotations.*;
import java.util.function.IntToLongFunction;

class Shifts {
  static final long HIGH_FLAG = 1 << 40; // warning: shift
  static final long SIGN_FLAG = 1 << 31; // warning: shift
  static final long FOUR_GIGABYTES = 4 << 30; // warning: shift
  static final long ALL_ONES = (1L << 64) - 1; // warning: shift
  static final int WORD = 32;
  long word;

  // A count that is always out of range.
  static long join(int hi, int lo) { return hi << 32 | lo & 0xFFFF_FFFFL; } // warning: shift
  static long castTooLate(int hi) { return (long) (hi << 32); } // warning: shift
  static int highHalf(long v) { return (int) v >> 32; } // warning: shift
  static int hash(int id) { return id ^ id >>> 32; } // warning: shift
  static long whole(long v) { return v >>> 64; } // warning: shift
  static int named(int v) { return v << WORD; } // warning: shift
  static int backward(int v) { return v << -1; } // warning: shift
  static int compound(int v) { v <<= 32; return v; } // warning: shift
  static long compoundLong(long v) { v >>>= 64; return v; } // warning: shift
  static int boxed(Integer v) { return v >> 40; } // warning: shift
  static int longCount(int v) { return v << 40L; } // warning: shift
  static int plusFirst(int hi) { return hi << 8 + 0x30; } // warning: shift
  static int byteInCount(int hi, byte lo) { return hi << 8 + (lo & 0xFF); } // warning: shift
  static int throughTemporary(int v) { int bits = 8 * Integer.BYTES; return v >>> bits; } // warning: shift
  static int offset(int v, int n) { return v << 32 + (n & 7); } // warning: shift
  static int guarded(int v, int n) { return n >= 32 ? v << n : 0; } // warning: shift
  static long fifthByte(byte[] b) { return (b[4] & 0xFF) << 32; } // warning: shift
  static IntToLongFunction inLambda() { return v -> v << 48; } // warning: shift

  static long eightBytes(byte[] b) {
    return (b[0] & 0xFF) << 40 // warning: shift
        | (b[1] & 0xFF) << 32 // warning: shift
        | (b[2] & 0xFFL) << 24;
  }

  // A declared fact lets the count reach the width.
  static int lowMask(@Range(from = 0, to = 32) int n) { return (1 << n) - 1; } // warning: shift
  static long lowMaskLong(@Range(from = 1, to = 64) int n) { return (1L << n) - 1; } // warning: shift
  static long highMask(@Range(from = 0, to = 63) int n) { return -1L << 64 - n; } // warning: shift
  static int byteAt(int v, @Range(from = 0, to = 7) int i) { return v >>> 8 * i & 0xFF; } // warning: shift
  static int byPattern(@Bits("xx_xxxx") int square) { return 1 << square; } // warning: shift
  static int gap(@Range(from = 0, to = 32) int n) { int rest = 32 - n; return -1 >>> rest; } // warning: shift
  static long funnel(long a, long b, @Range(from = 0, to = 63) int n) { return a << n | b >>> 64 - n; } // warning: shift
  static int inPlace(int v, @Range(from = 0, to = 32) int n) { v >>>= n; return v; } // warning: shift
  static int checked(int n) { if (n < 0 || n > 32) throw new IllegalArgumentException(); return (1 << n) - 1; } // warning: shift
  static long laterWord(@Range(from = 64, to = 70) int n) { return 1L << n; } // warning: shift
  @Range(from = 0, to = 32) int pending;
  int ofField() { return 1 << pending; } // warning: shift
  static @Range(from = 0, to = 63) int square() { return 0; }
  static int ofResult() { return 1 << square(); } // warning: shift

  // A loop's bound does.
  static int onePast(int v) {
    int count = 0;
    for (int i = 0; i <= 32; i++) count += v >>> i & 1; // warning: shift
    return count;
  }

  // The end of a table is no such bound: the loop stops before it, for reasons of its own.
  static final int[] WEIGHTS = new int[32];

  static int weigh(int v, int n) {
    int sum = 0;
    for (int i = 0; i < n; i++) sum += (v >>> i & 1) * WEIGHTS[i];
    return sum;
  }

  static int population(long v) {
    int count = 0;
    for (int i = 0; i < Long.SIZE; i++) if ((v & 1 << i) != 0) count++; // warning: shift
    return count;
  }

  static long littleEndian(byte[] b) {
    long v = 0;
    for (int i = 0; i < 8; i++) v |= (b[i] & 0xFF) << 8 * i; // warning: shift
    return v;
  }

  static void bigEndian(int v, byte[] out) {
    for (int shift = 56, i = 0; shift >= 0; shift -= 8) out[i++] = (byte) (v >>> shift); // warning: shift
  }

  static void declaredLength(int v, byte[] out, @Range(from = 1, to = 8) int length) {
    for (int i = 0; i < length; i++) out[i] = (byte) (v >> i * 8); // warning: shift
  }

  static long varint(byte[] in) {
    long result = 0;
    int shift = 0;
    int at = 0;
    while (shift < 64) {
      result |= (in[at] & 0x7F) << shift; // warning: shift
      if (in[at++] >= 0) break;
      shift += 7;
    }
    return result;
  }

  // An int shift whose lost bits were meant for a long.
  static long bit(int n) { return 1 << n; } // warning: shift
  static long lowOnes(int n) { return (1 << n) - 1; } // warning: shift
  static long megabytes(int n) { return n << 20; } // warning: shift
  static long sector(int n) { return n << 9; } // warning: shift
  static long viaMask(long word, int n) { int mask = 1 << n; return word | mask; } // warning: shift
  static long topBit(@Range(from = 0, to = 31) int n) { return 1 << n; } // warning: shift
  static long field(int v) { return (v & 0xFFFF) << 24; } // warning: shift
  static long explicit(int n) { return (long) (1 << n); } // warning: shift
  static long later(int v) { int moved = (v & 0xFFF) << 28; return moved; } // warning: shift
  static boolean test(long word, int n) { return (word & 1 << n) != 0; } // warning: shift
  static String argument(int n) { return Long.toHexString(1 << n); } // warning: shift
  static long[] element(int n) { return new long[] {1 << n}; } // warning: shift
  static long unsigned(byte[] b) { return (b[0] & 0xFF) << 24 | b[1] & 0xFF; } // warning: shift
  void set(int n) { word |= 1 << n; } // warning: shift
  void clear(int n) { word &= ~(1 << n); } // warning: shift

  static long openVarint(byte[] in) {
    long result = 0;
    for (int at = 0, shift = 0; in[at] < 0; at++, shift += 7) result |= (in[at] & 0x7F) << shift; // warning: shift
    return result;
  }
}
