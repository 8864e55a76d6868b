import io.github.bitfacts.annotations.*;
import java.util.function.IntSupplier;

// More idioms, and the mended mistakes: no diagnostic at all.
class Deliberate {
  static final boolean DEBUG = false;
  static final int OFF = 0;
  static final int A = 1 << 0, B = 1 << 1, TOP = 1 << 31;
  static final int TRACE = DEBUG ? 4 : 0;
  static final long GIGABYTE = 1 << 30, INT_LIMIT = (1 << 31) - 1, WIDE = 1L << 40;
  static final long VOWELS = 1L << 'a' | 1L << 'e';
  static final int NEITHER = A & B;
  static final boolean HAS_B = (A & B) != 0;

  // Shifts.
  static int rotateBy(int x, @Range(from = 0, to = 31) int n) { return x << n | x >>> 32 - n; }
  static long rotateLong(long x, @Range(from = 0, to = 64) int n) { return x >>> n | x << 64 - n; }
  static int rotateSeven(int x) { return x << 7 | x >>> -7; }
  static int signBit(int x) { return x >>> -1; }
  static final int LIMB = -1 >>> 64 - 28;
  static int lowByte() { return -1 >>> -8; }
  static long upTo(@Range(from = 0, to = 63) int n) { return -1L >>> ~n; }
  static int careful(@Range(from = 0, to = 32) int n) { return n == 32 ? -1 : (1 << n) - 1; }
  static int carefulEarly(@Range(from = 0, to = 32) int n) { if (n == 0) return 0; return -1 << 32 - n; }
  static int inLong(@Range(from = 0, to = 32) int n) { return (int) ((1L << n) - 1); }
  static int maskedCount(@Range(from = 0, to = 255) int n) { return 1 << (n & 31); }
  static int unknownCount(int v, int n) { return v << n; }
  static int nonNegativeCount(int v, @Range(from = 0) int n) { return v << n; }
  static int byTrailingZeros(int v) { return v >>> Integer.numberOfTrailingZeros(v); }
  static int twoLimits(@Range(from = 0, to = 31) int at, @Range(from = 1, to = 31) int n) { return -1 << at + n - 1; }
  static long bitOf(@Range(from = 0, to = 4095) int i) { return 1L << i; }
  static void add(int[] words, @Range(from = 0, to = 255) int i) { words[i >>> 5] |= 1 << i; }
  static void addAll(long[] words) { for (int i = 0; i < 100; i++) words[i / 64] |= 1L << i; }
  static long from(long[] words, @Range(from = 0, to = 255) int i) { return words[i >> 6] & -1L << i; }
  static boolean inTwoWords(long lo, long hi, int c) { return ((c < 64 ? lo & 1L << c : hi & 1L << c)) != 0; }
  static int upperWord(int lo, int hi, int n) { return n < 32 ? lo >>> n : hi >>> n - 32; }
  static void steps(int v, byte[] out) { for (int s = 0; s < 32; s += 8) out[s / 8] = (byte) (v >> s); }
  static int septets(byte[] in) { int v = 0; for (int s = 0; s < 35; s += 7) v |= (in[s / 7] & 0x7F) << s; return v; }
  static long address(long base, int index) { return base + (index << 3); }
  static long smallBit(int n) { return 1 << (n & 15); }
  static long nibbles(int a, int b, int c) { return a | b << 4 | c << 8; }
  static long checkedBit(int n) { if (n < 0 || n > 30) throw new IllegalArgumentException(); return 1 << n; }
  static long maskedAfter(int v) { return v << 24 & 0xFFFF_FFFFL; }
  static long threeBytes(byte[] b) { return (b[0] & 0xFF) << 16 | (b[1] & 0xFF) << 8 | b[2] & 0xFF; }

  // Signs.
  static int signedShort(byte hi, byte lo) { return hi << 8 | lo & 0xFF; }
  static int signedLittleEndian(byte[] b) { return b[0] & 0xFF | (b[1] & 0xFF) << 8 | b[2] << 16; }
  static long halves(int hi, int lo) { return (long) hi << 32 | lo & 0xFFFF_FFFFL; }
  static long byLibrary(int hi, int lo) { return (long) hi << 32 | Integer.toUnsignedLong(lo); }
  static long withLength(int hi, int[] a) { return (long) hi << 32 | a.length; }
  static int checked(byte hi, byte lo) { return lo < 0 ? -1 : hi << 8 | lo; }
  static int declared(int hi, @Range(from = 0) byte lo) { return hi << 8 | lo; }
  static int mended(byte hi, byte b) { int lo = b; if (lo < 0) lo += 256; return hi << 8 | lo; }
  static long madeUnsigned(byte b) { long v = b; if (b < 0) v += 1L << 8; return v; }
  static long tagged(int index) { return index | 1L << 32; }
  static int fromFloats(float a, double b) { return (int) a << 8 | (int) b + 1 & 0xFF; }
  static int sextets(byte[] b) { return b[0] << 18 | b[1] << 12 | b[2] << 6 | b[3]; }
  static int displacement(int pc, byte offset) { return pc + offset; }
  static int scaledDisplacement(int pc, short offset) { return pc + (offset << 2); }
  static long total(long sum, int delta) { return sum + delta; }
  static boolean allZero(byte[] all) { int seen = 0; for (byte b : all) seen |= b; return seen == 0; }
  static long aligned(long v) { return v + 7 & ~7 & -8 & 0xFFFF_FFF8; }
  static int stillInt(int v) { return v & 0xFFFF_FFFF; }
  static byte topByte(long v) { return (byte) ((v & 0xFF00_0000) >> 24); }
  static int window(byte a, byte b, int n) { return a << n | (b & 0xFF) >> 8 - n; }
  static int narrowedAgain(long v) { return (int) (v & 0xFFFF_FFFF); }

  // Hashes.
  static int polynomial(byte[] all) { int h = 0; for (byte b : all) h = (h << 5) - h + b; return h; }
  static int sdbm(byte[] all) { int h = 0; for (byte b : all) h = b + (h << 6) + (h << 16) - h; return h; }
  static long fnv(byte[] all) { long h = 0; for (byte b : all) h = (h ^ b) * 0x100_0000_01B3L; return h; }
  static int mixed(int a, int b) { return (a & 0xFF) << 4 ^ b & 0xFF; }
  byte tag;
  @Override public int hashCode() { return System.identityHashCode(this) << 8 | tag; }
  @Override public boolean equals(Object other) { return other == this; }
  static long xorShift(int x) { return x ^ x << 17; }
  static long timesManyOnes(int x) { return (x << 16) - x; }

  // Lost bits.
  static int switchedOff(int f) { return f & OFF | f & TRACE; }
  static int signOf(byte b) { return b >> 7 | b >> 31; }
  static int startsEmpty(int v) { int carry = 0; return v & carry | carry >> 8; }
  static byte lowBits(byte b) { b &= 0x7F; b >>>= 1; return b; }
  static byte topFlag(byte b) { b |= 0x80; b ^= 0xFF; b &= ~0x80; return b; }
  static char unsignedAlready(char c) { c >>>= 4; return c; }
  static short nothingAdded(short s) { s |= OFF; s += 0; return s; }

  // Tests.
  static boolean ascii(char c) { return c >= 0 && c < 128; }
  static boolean digit(byte b) { return !(b < '0' || b > 127); }
  static boolean printable(byte b) { return b >= 32 && b < 128; }
  static boolean traced(int f) { return (f & TRACE) != 0 || (f & OFF) == OFF; }
  static boolean fixedFlags() { int f = A; return (f & B) != 0; }
  static boolean byteConstant(byte b) { return b == (byte) 0xCA || (b & 0xFF) == 0xFE; }
  static int parity(int v) { if ((v & 1) == 0) return 0; else if ((v & 1) == 1) return 1; return 2; }
  static void asserted(int v) { int low = v & 0xFF; assert low < 256; }
  static void defensive(int v) { int i = v & 7; if (i >= 8 || (i & ~7) != 0) throw new AssertionError(); }
  static boolean isValid(@Range(from = 0, to = 255) int v) { return (v & ~0xFF) == 0; }
  static void required(@Bits("xx00") int v) { require((v & 3) == 0); }
  static int refused(@Range(from = 0, to = 255) int v) { if (v >>> 8 != 0) return -1; return v; }
  static boolean plainRange(@Range(from = 0, to = 255) int v) { return v > 300; }
  static boolean eitherMask(int v, boolean wide) { int k = v & 0x0F; if (wide) k = v & 0xFF; return k == 0x40; }
  static boolean changedInLoop(int v) { int k = v & 1; while (k != 0x40) k = k * 2 | v & 2; return true; }
  static void require(boolean condition) {}

  // Overlaps.
  static int union(int a, int b) { return a & 0xF | b & 0xF; }
  static int unionOfFacts(@Bits("xxxx") int a, @Bits("xx") int b) { return a | b; }
  static int replicate(@Range(from = 0, to = 31) int v) { return v << 3 | v >> 2 | v << 1; }
  static int continuation(int v) { return 0x80 | v & 0xFF; }
  static int weighted(int a, int b) { return ((a & 0xFF) << 1) + (b & 0xFF); }
  static long attacks(long a, long b) { return (a & 0x7F7F) << 9 | (b & 0xFEFE) << 7; }
  static int narrowedByTest(int a, int b) { int lo = b & 0xFF; return lo < 16 ? (a & 0xF) << 4 | lo : 0; }

  // Code that never runs, or is not the user's to mend.
  static int off(int v) { if (DEBUG) return v << 32; return DEBUG ? 1 << 40 : 0; }
  static int dead(@Range(from = 0, to = 9) int v) { if (v > 9) return v << 32 | 1 << 33; return 0; }
  static long deadConstant(@Range(from = 0, to = 9) int v) { if (v > 9) return 1 << 33; return 0; }
  static IntSupplier deadLambda(int v) { return DEBUG ? () -> v << 32 : null; }
  @SuppressWarnings("bitfacts:shift") static int suppressed(int v) { return v << 32; }
  @javax.annotation.processing.Generated("tool") static boolean generated(byte b) { return b == 0xCA; }
}
