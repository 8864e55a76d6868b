import io.github.bitfacts.annotations.*;

class LostBits {
  byte flags;

  // A mask discards all of its operand.
  static int shiftFirst(int v) { return v << 8 & 0xFF; } // warning: lost-bits
  static int twoMasks(int v) { return v & 0xF0 & 0x0F; } // warning: lost-bits
  static int maskAfterShift(int v) { return v >>> 24 & 0xFF00; } // warning: lost-bits
  static int andForOr(int hi, int lo) { return hi << 8 & (lo & 0xFF); } // warning: lost-bits
  static int zero(int v) { return v & 0; } // warning: lost-bits
  static int maskShiftedAway(int v) { return v & 0xF0 >> 8; } // warning: lost-bits
  static int ofChar(char c) { return c & 0xFF_0000; } // warning: lost-bits
  static int onlySign(byte b) { return b & 0xFF << 8; } // warning: lost-bits
  static long ofLong(long v) { return v << 32 & 0xFFFF_FFFFL; } // warning: lost-bits
  static int temporary(int v) { int low = v & 0xFF; return low & 0xFF00; } // warning: lost-bits
  static int inPlace(int v) { v <<= 16; v &= 0xFFFF; return v; } // warning: lost-bits
  static int declared(@Range(from = 0, to = 15) int nibble) { return nibble & 0xF0; } // warning: lost-bits
  static int unsigned(byte b) { return Byte.toUnsignedInt(b) & 0x100; } // warning: lost-bits

  // A shift or a cast does.
  static int maskThenShift(int v) { return (v & 0xFF) >> 8; } // warning: lost-bits
  static int wrongWay(int v) { return (v & 0xFF00) << 24; } // warning: lost-bits
  static int wrongCount(int v) { return (v & 0xFF00) >>> 16; } // warning: lost-bits
  static int charHigh(char c) { return c >> 16; } // warning: lost-bits
  static int castFirst(int v) { return (byte) v >> 8; } // warning: lost-bits
  static long longShift(int v) { return (v & 0xFFFF_FFFFL) >>> 32; } // warning: lost-bits
  static int shiftLater(int v) { int green = v >> 8 & 0xFF; return green >> 8; } // warning: lost-bits
  static int shiftInPlace(int v) { v &= 0xF; v >>= 4; return v; } // warning: lost-bits
  static int declaredShift(@Bits("xxxx") int nibble) { return nibble >> 4; } // warning: lost-bits
  static byte highByte(int v) { return (byte) (v & 0xFF00); } // warning: lost-bits
  static byte shiftedUp(int v) { return (byte) (v << 8); } // warning: lost-bits
  static int highHalf(long v) { return (int) (v << 32); } // warning: lost-bits

  // The narrowing in a compound assignment cancels it.
  void set() { flags |= 0x100; } // warning: lost-bits
  static byte makeUnsigned(byte b) { b &= 0xFF; return b; } // warning: lost-bits
  static byte addBack(byte b) { if (b < 0) b += 256; return b; } // warning: lost-bits
  static short shortMask(short s) { s &= 0xFFFF; return s; } // warning: lost-bits
  static int intMask(int v) { v &= 0xFFFF_FFFFL; return v; } // warning: lost-bits
  static byte moveOut(byte b) { b <<= 8; return b; } // warning: lost-bits
  static short addHigh(short s, int v) { s |= v << 16; return s; } // warning: lost-bits
  static int longFlag(int v) { v |= 1L << 40; return v; } // warning: lost-bits
  static char toggle(char c) { c ^= 0x1_0000; return c; } // warning: lost-bits
  static byte logical(byte b) { b >>>= 4; return b; } // warning: lost-bits
  static void element(short[] s) { s[0] >>>= 1; } // warning: lost-bits
}
