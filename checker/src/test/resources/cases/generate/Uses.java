import io.github.bitfacts.annotations.*;

class Uses {
  @Guarded @Range(from = 0, to = 63) @interface Square {}
  @Guarded @Range(to = 200, multipleOf = 5, unsigned = true) @interface Speed {}

  @Packed record Move(@Square int from, @Square int to, @Range(from = -2, to = 1) byte score) {}

  @Packed record Explicit(@Square int at) {
    Explicit {}
    @Override public int at() { return at; }
  }

  static int pack(@Square int s) { return Uses_MoveBits.pack(s, 63 - s, (byte) -2); }
  static int packTooFar(@Square int s) { return Uses_MoveBits.pack(s, s + 1, (byte) 0); } // error: unproven
  static int replace(int word) { return Uses_MoveBits.withScore(word, (byte) 2); } // error: violated
  static @Square int read(int word) { return Uses_MoveBits.to(word); }
  static @Range(from = 0) int readSigned(int word) { return Uses_MoveBits.score(word); } // error: unproven
  static @Range(from = 0, to = 0x3FFF) short stored(Move move) { return (short) Uses_MoveBits.pack(move); }

  static @Square int required(int n) { return Uses_SquareGuard.require(n); }
  static @Square long tested(long n) { return Uses_SquareGuard.test(n) ? n : 0; }
  static @Square int testedTheWrongWay(int n) { return Uses_SquareGuard.test(n) ? 0 : n; } // error: unproven
  static @Speed byte unsigned(byte b) { return Uses_SpeedGuard.test(b) ? b : 0; }
}
