import io.github.bitfacts.annotations.*;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;

class ConstantTests {
  static final int READ = 1;
  static final int WRITE = 2;

  // Bit tests.
  static boolean notOne(int f) { return (f & 8) == 1; } // warning: constant-test
  static boolean otherFlag(int f) { return (f & READ) == WRITE; } // warning: constant-test
  static boolean orForAnd(int f) { return (f | WRITE) != 0; } // warning: constant-test
  static boolean orEquals(int f) { return (f | 1) == 2; } // warning: constant-test
  static boolean signPositive(int f) { return (f & 0x8000_0000) > 0; } // warning: constant-test
  static boolean longSign(long f) { return (f & Long.MIN_VALUE) > 0; } // warning: constant-test
  static boolean leadByte(int b) { return (b & 0xC0) == 0xE0; } // warning: constant-test
  static boolean reversed(int b) { return 0x10 != (b & 0x0F); } // warning: constant-test
  static boolean unshifted(int v) { return (v >> 4 & 0xF) == 0x40; } // warning: constant-test
  static boolean tooHigh(int v) { return (v & 0x0F) > 15; } // warning: constant-test
  static boolean shiftedOut(int v) { return v >>> 24 == 0x100; } // warning: constant-test
  static boolean cleared(int v) { int low = v & 0x0F; return (low & 0x80) != 0; } // warning: constant-test
  static boolean justSet(int v) { v |= 4; return (v & 4) == 0; } // warning: constant-test
  static boolean negativeMask(byte b) { return (b & 0xFF) == (byte) 0x80; } // warning: constant-test
  static boolean longValue(long v) { return (v & 0xFFFF_FFFFL) == 0xCAFE_BABE; } // warning: constant-test
  static boolean declared(@Bits("xx00") int v) { return (v & 1) != 0; } // warning: constant-test
  static void alwaysThrows(int v) { if ((v & 3) != 4) throw new IllegalStateException(); } // warning: constant-test

  static int endOfStream(InputStream in) throws IOException {
    int next = in.read() & 0xFF;
    if (next < 0) throw new IOException(); // warning: constant-test
    return next;
  }

  static int label(int header) {
    switch (header & 0x0F) {
      case 0x01: return 1;
      case 0x10: return 2; // warning: constant-test
      default: return 0;
    }
  }

  // Narrow types.
  static boolean marker(byte[] b) { return b[0] == 0xFF; } // warning: constant-test
  static boolean notMarker(byte b) { return b != 0x80; } // warning: constant-test
  static boolean nonAscii(byte b) { return b > 127; } // warning: constant-test
  static boolean ascii(byte b) { return b < 128; } // warning: constant-test
  static boolean high(byte b) { return b >= 0x80; } // warning: constant-test
  static boolean latin(byte b) { return b >= 0x20 && b <= 0xFF; } // warning: constant-test
  static boolean byteOrderMark(short s) { return s == 0xFEFF; } // warning: constant-test
  static boolean supplementary(char c) { return c > 0xFFFF; } // warning: constant-test
  static boolean negativeChar(char c) { return c < 0; } // warning: constant-test
  static boolean magic(int v) { return v == 0xCAFE_BABEL; } // warning: constant-test
  static boolean overflowed(int a, int b) { long sum = a + b; return sum > Integer.MAX_VALUE; } // warning: constant-test
  static boolean temporary(byte[] b) { int first = b[0]; return first == 0xEF; } // warning: constant-test
  static boolean boxed(Byte b) { return b == 200; } // warning: constant-test
  static boolean charBit(char c) { return (c & 0x1_0000) != 0; } // warning: constant-test
  static void loopsForever(byte[] out) { for (byte b = 0; b < 200; b++) out[0] = b; } // warning: constant-test
  static void eachElement(byte[] in) { for (int b : in) if (b == 0xFF) return; } // warning: constant-test
  static void assignedInTest(Reader in) throws IOException { char c; while ((c = (char) in.read()) != -1) System.out.print(c); } // warning: constant-test
}
