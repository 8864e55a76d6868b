import io.github.bitfacts.annotations.*;
import java.nio.ByteBuffer;

class Signs {
  static final int INT_MASK = 0xFFFF_FFFF;
  static final long LONG_MASK = 0xFFFF_FFFF;

  // A signed value floods the field that it is joined with.
  static int bigEndian(byte[] b) { return b[0] << 8 | b[1]; } // warning: sign-extension
  static int littleEndian(byte[] b) { return b[0] | b[1] << 8; } // warning: sign-extension
  static int added(byte hi, byte lo) { return (hi << 8) + lo; } // warning: sign-extension
  static int multiplied(byte hi, byte lo) { return (hi & 0xFF) * 256 + lo; } // warning: sign-extension
  static short narrowed(byte hi, byte lo) { return (short) (hi << 8 | lo); } // warning: sign-extension
  static char letter(byte hi, byte lo) { return (char) (hi << 8 | lo); } // warning: sign-extension
  static int shorts(short hi, short lo) { return hi << 16 | lo; } // warning: sign-extension
  static long ints(int hi, int lo) { return (long) hi << 32 | lo; } // warning: sign-extension
  static long intsCast(int hi, int lo) { return (long) hi << 32 | (long) lo; } // warning: sign-extension
  static long intsAdded(int hi, int lo) { return ((long) hi << 32) + lo; } // warning: sign-extension
  static long replaceLow(long v, int lo) { return v & 0xFFFF_FFFF_0000_0000L | lo; } // warning: sign-extension
  static int middle(byte a, byte b, byte c) { return (a & 0xFF) << 16 | b << 8 | c & 0xFF; } // warning: sign-extension
  static int fromBuffer(ByteBuffer in) { return (in.get() & 0xFF) << 8 | in.get(); } // warning: sign-extension
  static int boxed(Byte hi, Byte lo) { return hi << 8 | lo; } // warning: sign-extension
  static int afterCast(int hi, int lo) { return hi << 8 | (byte) lo; } // warning: sign-extension
  static int temporary(byte[] b) { int hi = b[0] & 0xFF; int lo = b[1]; return hi << 8 | lo; } // warning: sign-extension
  static int twoTemporaries(byte a, byte b) { int hi = a << 8; int lo = b; int v = lo; return hi | v; } // warning: sign-extension
  static long longTemporary(int hi, int lo) { long low = lo; return (long) hi << 32 | low; } // warning: sign-extension
  static int compound(byte a, byte b) { int v = (a & 0xFF) << 8; v |= b; return v; } // warning: sign-extension
  static int compoundSum(byte a, byte b) { int v = a & 0xFF; v <<= 8; v += b; return v; } // warning: sign-extension
  static long intField(long hi, byte b) { return hi << 32 | (b & 0xFF) << 24; } // warning: sign-extension
  static int declared(@Range(from = -5, to = 5) byte lo, int hi) { return hi << 8 | lo; } // warning: sign-extension

  static int eachOnItsLine(byte[] b) {
    return b[0] << 24
        | b[1] << 16 // warning: sign-extension
        | b[2] << 8 // warning: sign-extension
        | b[3]; // warning: sign-extension
  }

  static long accumulated(byte[] bytes) {
    long v = 0;
    for (byte b : bytes) v = v << 8 | b; // warning: sign-extension
    return v;
  }

  static int inTwoSteps(byte[] bytes) {
    int v = 0;
    for (int i = 0; i < 4; i++) {
      v <<= 8;
      v |= bytes[i]; // warning: sign-extension
    }
    return v;
  }

  static long placedInLoop(byte[] bytes) {
    long v = 0;
    for (int i = 0; i < 8; i++) v |= (long) bytes[i] << 8 * i; // warning: sign-extension
    return v;
  }

  static int summedInLoop(byte[] bytes) {
    int v = 0;
    for (int i = 0; i < 4; i++) v += bytes[i] << i * 8; // warning: sign-extension
    return v;
  }

  // An int mask does nothing before widening.
  static long cast(int raw) { return (long) (raw & 0xFFFFFFFF); } // warning: sign-extension
  static long castFirst(int raw) { return (long) raw & 0xFFFFFFFF; } // warning: sign-extension
  static long ofLong(long v) { return v & 0xFFFFFFFF; } // warning: sign-extension
  static long maskFirst(int raw) { return 0xFFFFFFFF & raw; } // warning: sign-extension
  static long namedMask(long v) { return v & INT_MASK; } // warning: sign-extension
  static long later(int raw) { int bits = raw & 0xFFFFFFFF; return bits; } // warning: sign-extension
  static final long ALL_ONES = -1L;
  static long allOnes(int v) { return v & 0xFFFF_FFFF_FFFF_FFFFL; }
  static long namedAllOnes(int v) { return v & ALL_ONES; }
  static long inPlace(long v) { v &= 0xFFFFFFFF; return v; } // warning: sign-extension
  static long joined(long hi, int lo) { return hi << 32 | lo & 0xFFFFFFFF; } // warning: sign-extension
  static long topByte(long v) { return v & 0xFF000000; } // warning: sign-extension
}
