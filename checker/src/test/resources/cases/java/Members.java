import io.github.bitfacts.annotations.*;
import java.util.List;

class Members {
  @Range(from = 0, to = 63)
  @interface Square {}

  static @Square int square(@Range(from = 0, to = 7) int rank, @Range(from = 0, to = 7) int file) {
    return rank << 3 | file;
  }

  static @Square int next(@Square int s) {
    return s + 1;
  } // error

  interface Source {
    @Range(from = 0, to = 255)
    int read(@Range(from = 0, to = 15) int slot);
  }

  static class Inherits implements Source {
    public int read(int slot) {
      return slot * 17;
    }
  }

  static class InheritsAndBreaks implements Source {
    public int read(int slot) {
      return slot * 18;
    }
  } // error

  static class Narrows implements Source {
    public int read(@Range(from = 0, to = 7) int slot) {
      return 0;
    }
  } // error: override

  static class Widens implements Source {
    public @Range(from = 0, to = 256) int read(int slot) {
      return 0;
    }
  } // error: override

  interface Any {
    int read(int slot);
  }

  static class TwoParents implements Source, Any {
    public int read(int slot) {
      return slot;
    }
  } // error

  static Source lambda = slot -> slot << 4;
  static Source lambdaTooBig = slot -> slot << 5; // error
  static Source reference = Integer::reverse; // error
  static java.util.function.IntUnaryOperator leaks = Members::next; // error

  static Source captured(int n) {
    int low = n & 0xF0;
    return slot -> low | slot;
  }

  record Grey(@Range(from = 0, to = 255) int level) {
    Grey {}
  }

  static @Range(from = 0, to = 255) int record(int v) {
    return new Grey(v & 0xFF).level();
  }

  static Grey recordTooBig(int v) {
    return new Grey(v & 0x1FF);
  } // error

  enum Op {
    LOAD(0b0010),
    STORE(0b0111); // error
    final @Bits("xx10") int code;

    Op(@Bits("xx10") int code) {
      this.code = code;
    }
  }

  static class NeverSet {
    @Range(from = 1)
    int size;
  } // error: uninitialized

  static class StaticNeverSet {
    static @Range(from = 1) int size;

    StaticNeverSet() {
      size = 1;
    }
  } // error: uninitialized

  static class Set {
    @Range(from = 1)
    int size;

    Set() {
      size = 1;
    }

    Set(boolean b) {
      this();
    }
  }

  static @Range(from = 0, to = 9) Integer boxed(int n) {
    return n & 7;
  }

  static @Range(from = 0, to = 9) Integer boxedTooBig(int n) {
    return n & 15;
  } // error

  static final @Range(from = 0, to = 15) int[] NIBBLES = {0, 9, 15};
  static final @Range(from = 0, to = 15) int[] BROKEN = {0, 16}; // error

  static @Range(from = 0, to = 15) int element(int i) {
    return NIBBLES[i];
  }

  static @Range(from = 0, to = 15) int each() {
    int last = 0;
    for (int n : NIBBLES) last = n;
    return last;
  }

  static void store(int i) {
    NIBBLES[i] = i;
  } // error

  static void fill(int[] any) {
    any[0] = 99;
  }

  static void escape() {
    fill(NIBBLES);
  } // error

  private static int[] same(int[] any) {
    return any;
  }

  static void escapeByReturn() {
    same(NIBBLES)[0] = 99;
  } // error

  static void many(@Range(from = 0, to = 15) int... nibbles) {}

  static void varargs() {
    many(1, 2, 16);
  } // error

  private static int lowByte(int n) {
    return n & 0xFF;
  }

  private static final int[] WEIGHTS = {1, 3, 7};

  static @Range(from = 0, to = 255) int helper(int n) {
    return lowByte(n);
  }

  static @Range(from = 1, to = 7) int table(@Range(from = 0, to = 2) int i) {
    return WEIGHTS[i];
  }

  List<@Range(from = 0) Integer> notEnforced; // error: invalid

  @SuppressWarnings("bitfacts:unproven")
  static @Square int trusted(int s) {
    return s;
  }

  @SuppressWarnings("bitfacts:unproven")
  static @Square int stillWrong() {
    return 64;
  } // error: violated
}
