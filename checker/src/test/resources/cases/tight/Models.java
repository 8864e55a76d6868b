import com.google.common.base.Preconditions;
import io.github.bitfacts.annotations.*;
import java.io.*;
import java.nio.ByteBuffer;
import java.util.*;
import java.util.concurrent.ThreadLocalRandom;

class Models {
  enum Suit { CLUBS, DIAMONDS, HEARTS, SPADES }

  int count;

  static @Range(from = 0, to = 9) int below(int x) { return Integer.compareUnsigned(x, 10) < 0 ? x : 0; }
  static @Range(from = 0, to = 10) long atMost(long x) { return Long.compareUnsigned(x, 10) <= 0 ? x : 0; }
  static @Range(from = 6) int above(int x) { return Integer.compare(x, 5) > 0 ? x : 6; }
  static @Range(from = -1, to = 1) int sign(long x) { return Long.signum(x); }
  static @Range(from = -1, to = 1) int ofBytes(byte a, byte b) { return Byte.compare(a, b); } // error: unproven
  static @Range(from = 0, to = 9) char ofChars(char c) { return Character.compare(c, (char) 10) < 0 ? c : 0; }
  static @Range(from = 0, to = 9) int remainder(int x) { return Integer.remainderUnsigned(x, 10); }
  static @Bits("xx") int rotated(@Bits("xx00") int x) { return Integer.rotateRight(x, 2); }
  static @Bits("xx") long unboxed(@Bits("xx") Integer x) { return x.longValue(); }
  static @Bits("xx") Integer boxed(int x) { return Integer.valueOf(x & 3); }

  static @Range(from = 1) int product(@Range(from = 1) int a, @Range(from = 1) int b) { return Math.multiplyExact(a, b); }
  static @Range(from = 1) long longProduct(@Range(from = 1) long a, @Range(from = 1) int b) { return Math.multiplyExact(a, b); }
  static @Range(to = -1) int difference(@Range(to = 0) int a, @Range(from = 1) int b) { return Math.subtractExact(a, b); }
  static @Range(from = 1) int next(@Range(from = 0) int a) { return Math.incrementExact(a); }
  static @Range(from = 0) int magnitude(int a) { return Math.absExact(a); }
  static @Range(from = 0) int narrowed(@Range(from = 0) long a) { return Math.toIntExact(a); }
  static @Range(from = 0, to = 6) int weekday(long day) { return Math.floorMod(day, 7); }
  static @Range(from = 1) int divisor(int x, @Range(from = 0) int n) { Math.floorDiv(x, n); return n; }

  static @Range(from = 0, to = 15) int hex(char c) { int d = Character.digit(c, 16); return d < 0 ? 0 : d; }
  static @Range(from = 0, to = 15) int hexOrNot(char c) { return Character.digit(c, 16); } // error: unproven
  static @Bits("1101_10xx_xxxx_xxxx") char high(int c) { return Character.isSupplementaryCodePoint(c) ? Character.highSurrogate(c) : 0xD800; }
  static @Range(from = 0x1_0000, to = 0x10_FFFF) int pair(char a, char b) { return Character.isSurrogatePair(a, b) ? Character.toCodePoint(a, b) : 0x1_0000; }

  static @Range(from = 0, to = 64) int from(int a, int b) { Objects.checkFromToIndex(a, b, 64); return a; }
  static @Range(from = 0, to = 64) int size(int a, int n) { Objects.checkFromIndexSize(a, n, 64); return n; }
  static @Range(from = 1, to = 9) int argument(int n) { Preconditions.checkArgument(n > 0 && n < 10, "%s", n); return n; }
  @Range(from = 0) int state() { Preconditions.checkState(count >= 0, "negative"); return count; }
  @Range(from = 0) int afterLength(String s) { count = 0; s.length(); return count; }
  @Range(from = 0) int afterSize(List<?> list) { count = 0; list.size(); return count; } // error: unproven

  static @Bits("xx") int suit(Suit suit) { return suit.ordinal(); }
  static @Bits("xxx") int foreign(Thread.State state) { return state.ordinal(); } // error: unproven
  static @Range(from = 0) int sizes(ArrayList<?> a, HashMap<?, ?> m, StringBuilder s, ByteBuffer b) { return a.size() | m.size() | s.length() | b.remaining(); }
  static @Range(from = -1, to = 16) int read(FileInputStream in, byte[] b) throws IOException { return in.read(b, 0, 16); }
  static @Range(from = -1, to = 255) int readChar(Reader in) throws IOException { return in.read(); } // error: unproven
  static @Range(from = 0, to = 5) int die(Random random) { return random.nextInt(6); }
  static @Range(from = 1, to = 6) long pips() { return ThreadLocalRandom.current().nextLong(1, 7); }
}
