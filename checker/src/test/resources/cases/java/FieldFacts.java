import io.github.bitfacts.annotations.*;

// Every marked line can really produce a value outside its fact.
class FieldFacts {
  @Range(from = 0, to = 9) @interface Digit {}
  static void digit(@Digit int d) {}

  int plain;
  static int global;
  volatile boolean flag;
  FieldFacts next;
  @Digit int level;

  static class Loud { static int x = global = 99; static void run() {} }
  static class Quiet { static final int[] TABLE = {1, 2}; }
  enum Op { ADD(1), SUB(2); final int code; Op(int code) { this.code = code; } }

  private int twice(int n) { return n * 2; }
  private void spoil() { plain = 99; }
  private void spoilInALoop(int n) { while (n-- > 0) plain = 99; }
  private synchronized void lock() {}

  @Digit int onTheRightOfAnd(boolean p) { return p && plain >= 0 && plain < 10 ? plain : 0; }
  @Digit int saved(boolean p) { boolean ok = p && plain >= 0 && plain < 10; return ok ? plain : 0; }
  @Digit int savedThenCall() { boolean ok = plain >= 0 && plain < 10; spoil(); return ok ? plain : 0; } // error
  @Digit int throughThis() { this.plain = 1; return plain; }
  @Digit int ofAnother(FieldFacts o) { o.plain = 1; return o.plain; }
  @Digit int ofAnotherReplaced(FieldFacts o) { o.plain = 1; o = next; return o.plain; } // error
  @Digit int chain() { return next.plain >= 0 && next.plain < 10 ? next.plain : 0; }
  @Digit int chainCut(FieldFacts o) { next.plain = 1; next = o; return next.plain; } // error
  @Digit int chainWalked() { FieldFacts o = this; o.plain = 1; while (o.next != null) o = o.next; return o.plain; } // error
  @Digit int otherField() { plain = 1; global = 99; return plain; }
  @Digit int pureCall() { plain = 1; Math.max(1, 2); twice(3); "a".length(); return plain; }
  @Digit int writingHelper() { plain = 1; spoil(); return plain; } // error
  @Digit int writingLoop(int n) { plain = 1; spoilInALoop(n); return plain; } // error
  @Digit int lockingHelper() { plain = 1; lock(); return plain; } // error
  @Digit int constructor() { plain = 1; new FieldFacts(); return plain; } // error
  @Digit int anonymous() { plain = 1; new Object() { { plain = 99; } }; return plain; } // error
  @Digit int concatenation(Object o) { plain = 1; String s = "" + o; return plain; } // error
  @Digit int plainConcatenation(int n) { plain = 1; String s = "" + n; return plain; }
  @Digit int appended(Object o) { plain = 1; o += "!"; return plain; } // error
  @Digit int iteration(Iterable<String> all) { plain = 1; for (String s : all) { } return plain; } // error
  @Digit int arrayIteration(int[] all) { plain = 1; for (int n : all) { } return plain; }
  @Digit int closing(AutoCloseable c) throws Exception { try (c) { plain = 1; } return plain; } // error
  @Digit int volatileRead() { plain = 1; return flag ? plain : 0; } // error
  static @Digit int classInitializer() { global = 1; int x = Loud.x; return global; } // error
  static @Digit int classInitializerOnCall() { global = 1; Loud.run(); return global; } // error
  static class LoudMade { static { global = 99; } LoudMade(@Digit int d) {} }
  static void classInitializerBeforeArguments() { global = 1; new LoudMade(global); } // error
  static @Digit int quietInitializer(Op op) { global = 1; return op == Op.ADD && Quiet.TABLE[0] > 0 ? global : 0; }
  @Digit int laterInTheLoop(int n) { plain = 1; int r = 0; for (int i = 0; i < n; i++) { r = plain; spoil(); } return r; } // error
  void counter() { for (plain = 0; plain < 10; plain++) level = plain; }
  void guardedSwitch(Op op) { if (level < 9) switch (op) { case ADD -> level++; case SUB -> { } } }
  void inALambda() { plain = 1; Runnable r = () -> digit(plain); } // error
  void failedWriteLeavesTheFact(int n) { level = n; digit(level); } // error

  private int hidden = 99;
  class Sub extends FieldFacts {
    @Digit int outerNotOwn() { ((FieldFacts) this).hidden = 1; return hidden; } // error
    @Digit int outerByName() { FieldFacts.this.hidden = 1; return hidden; }
  }

  static class Finals {
    static final int MASK = Integer.parseInt("7") & 7;
    static final int LATE;
    static { LATE = MASK + 2; }
    final int small;
    final int mixed;
    int mutable = 1;
    Finals(int n) { small = n & 7; mixed = 1; }
    Finals() { small = 9; mixed = 10; }
    Finals(long n) { this((int) n); }
    @Digit int mask() { return MASK; }
    @Digit int late() { return LATE; }
    @Digit int small(Finals other) { return other.small; }
    @Digit int mixed() { return mixed; } // error
    @Digit int mutable() { return mutable; } // error
  }

  static class ReadTooSoon {
    final @Range(from = 1) int copy;
    final int five;
    ReadTooSoon() { copy = this.peek; five = 5; }
    final @Range(from = 1) int peek = ((ReadTooSoon) this).five; // error
  }

  static class ByBlock { @Range(from = 1) int n; { n = 1; } }
  static class ByOneOfTwo { @Range(from = 1) int n; ByOneOfTwo() { n = 1; } ByOneOfTwo(int k) { } } // error: uninitialized
  static class OnOnePath { @Range(from = 1) int n; OnOnePath(boolean p) { if (p) n = 1; } } // error: uninitialized
  static class EarlyReturn { @Range(from = 1) int n; EarlyReturn(boolean p) { if (p) return; n = 1; } } // error: uninitialized
  static class Caught { @Range(from = 1) int n; Caught(Runnable r) { try { r.run(); n = 1; } catch (Error e) { } } } // error: uninitialized
  static class Throws { @Range(from = 1) int n; Throws(int k) { if (k < 1) throw new Error(); n = k; } }
  static class OfAnother { @Range(from = 1) int n; OfAnother(OfAnother o) { o.n = 1; } } // error: uninitialized
  static class ReadFirst { @Range(from = 1) int n; int m; ReadFirst() { m = n; n = 1; } } // error: uninitialized
  static class Incremented { @Range(from = 1) int n; Incremented() { n |= 1; } } // error: uninitialized
  static class ForwardRead { int m = this.n; @Range(from = 1) int n = 1; } // error: uninitialized
  static class StaticBlock { static @Range(from = 1) int n; static { n = 1; } }
  static class Box { @Range(from = 1) Integer n; @Range(from = 1) int[] a; }
  static Object anonymous = new Object() { @Range(from = 1) int n; }; // error: uninitialized
}
