import io.github.bitfacts.annotations.*;

// Every marked line can really produce a value outside its fact.
class ControlFlow {
  @Range(from = 0, to = 9) @interface Digit {}
  enum Op { ADD, SUB }
  static void digit(@Digit int d) {}
  static native boolean more();

  static @Digit int defaultInTheMiddle(int k) { int x = 0; switch (k) { case 0: x = 1; default: x += 9; case 2: return x; } } // error
  static @Digit int defaultFirstBreaks(int k) { int x = 0; switch (k) { default: x = 5; break; case 1: x = 9; } return x; }
  static @Digit int noDefault(int k) { int x = 99; switch (k) { case 1 -> x = 1; case 2 -> x = 2; } return x; } // error
  static @Digit int allCovered(@Range(from = 0, to = 2) int k) { int x = 99; switch (k) { case 1 -> x = 1; case 2 -> x = 2; case 0 -> x = 0; } return x; }
  static @Range(from = 2, to = 7) int defaultKnowsTheRest(@Digit int k) { return switch (k) { case 8, 1, 9, 0 -> 2; default -> k; }; }
  static @Digit int maskedSelector(int k) { switch (k & 3) { case 0: case 1: case 2: case 3: return 1; default: return 99; } }
  static @Bits("...10") int selectorRefinesItsOperand(int k) { return switch (k & 3) { case 2 -> k; default -> 2; }; }
  static @Digit int charSelector(char c) { return switch (c) { case '0', '1', '9' -> c - '0'; default -> 0; }; }
  static @Digit int boxedSelector(Integer k) { return switch (k) { case 1, 2 -> k; default -> 0; }; }
  static @Digit int enumSelector(Op op) { return switch (op) { case ADD -> 1; case SUB -> 2; }; }
  static @Digit int enumStatement(Op op) { int x = 99; switch (op) { case ADD: x = 1; break; } return x; } // error
  static @Digit int textSelector(String s) { return switch (s) { case "a" -> 1; default -> 10; }; } // error
  static @Digit int selectorIsReadOnce(int k) { switch (k++) { case 9: return k; default: return 0; } } // error: violated
  static @Digit int yieldLeavesALoop(int k) { return switch (k) { default -> { while (more()) { yield 99; } yield 1; } }; } // error
  static @Digit int yieldLeavesASwitch(int k) { return switch (k) { default -> { switch (k) { case 1: yield 99; } yield 1; } }; } // error
  static @Digit int yieldFallsThrough(int k) { int x = 1; return switch (k) { case 0: x = 99; default: yield x; }; } // error

  static @Digit int finallyRunsOnceOnBreak() { int x = 8; while (true) { try { more(); } finally { x++; break; } } return x; }
  static @Range(from = 2) int finallyDoesNotRunTwice() { int x = 0; while (true) { try { more(); } finally { x++; break; } } return x; } // error
  static @Digit int returnIsFixedBeforeFinally() { int x = 1; try { return x; } finally { x = 99; } }
  static @Digit int finallyReturnsInstead() { try { return 1; } finally { return 99; } } // error
  static @Digit int finallyOnContinue() { int x = 0; for (int i = 0; i < 3; i++) { try { continue; } finally { x = 99; } } return x; } // error
  static @Digit int finallyOnLabelledBreak() { int x = 0; out: try { try { break out; } finally { x = 1; } } finally { x += 9; } return x; } // error
  static void finallySeesEveryWayIn() { int x = 99; try { more(); x = 1; } finally { digit(x); } } // error
  static @Digit int afterFinallyOnlyTheNormalWay() { int x = 99; try { more(); x = 1; } finally { more(); } return x; }
  static @Digit int undeclaredException(Runnable r) { int x = 99; try { r.run(); x = 1; Thread.sleep(0); } catch (InterruptedException e) { return x; } return 0; } // error
  static @Digit int unboxingThrows(Integer n) { int x = 99; try { int y = n; x = 1; } catch (NullPointerException e) { } return x; } // error
  static @Digit int storeThrowsAfterItsValue(int[] a) { int x = 1; try { a[0] = x = 99; x = 1; } catch (RuntimeException e) { } return x; } // error
  static @Digit int iteratorThrows(Iterable<String> all) { int x = 1; try { for (String s : all) x = 99; x = 1; } catch (RuntimeException e) { } return x; } // error
  static @Digit int toStringThrows(Object o) { int x = 99; try { String s = "" + o; x = 1; } catch (RuntimeException e) { } return x; } // error
  static @Digit int lockThrows(Object o) { int x = 99; try { synchronized (o) { x = 1; } } catch (RuntimeException e) { } return x; } // error
  static @Digit int closeThrows(AutoCloseable c) { int x = 1; try { try (c) { x = 99; } x = 1; } catch (Exception e) { } return x; } // error
  static @Digit int checkThrows(int i) { try { java.util.Objects.checkIndex(i, 10); } catch (RuntimeException e) { return i; } return i; } // error
  static @Digit int maskedBeforeAnythingThrows(String s) { int x = 0; try { x = Integer.parseInt(s); x &= 7; more(); } catch (RuntimeException e) { } return x; }

  static @Digit int conditionRunsEachRound() { int x = 0; while (x++ < 0 || true) { if (more()) return x; } throw new Error(); } // error
  static @Digit int doWhile() { int x = 0; do { x++; } while (x < 9); return x; }
  static @Digit int doWhileOneMore() { int x = 0; do { x++; } while (x <= 9); return x; } // error
  static void untilEqual() { for (int i = 0; i != 10; i++) digit(i); }
  static void wrapsAtALimit() { int i = 0; while (more()) { if (++i == 10) i = 0; digit(i); } }
  static void saturates() { int i = 0; while (more()) { if (more() && i < 9) i++; if (more() && i > 0) i--; digit(i); } }
  static void sometimesMasked() { int i = 0; while (more()) { if (more()) i = i + 1 & 7; digit(i); } }
  static void remainder() { int i = 0; while (more()) { if (more()) i = (i + 1) % 10; digit(i); } }
  static void postfixCountdown() { for (int i = 10; i-- > 0; ) digit(i); }
  static void byteCounter() { for (byte i = 0; i < 10; i++) digit(i); }
  static void longCounter() { for (long i = 9; i >= 0; i--) digit((int) i); }
  static void triangle() { for (int i = 0; i < 10; i++) for (int j = 0; j <= i; j++) digit(j); }
  static void labelledContinue() { out: for (int i = 0; i < 10; i++) { for (;;) { digit(i); continue out; } } }
  static @Range(from = 0) int overflows() { int i = 0; while (more()) i++; return i; } // error
  static @Range(multipleOf = 8) long aligned() { long at = 0; while (more()) at += 8; return at; }
  static @Range(from = 0, to = 0xFFFF) int crc(byte[] data) { int crc = 0xFFFF; for (byte b : data) { crc ^= b & 0xFF; for (int i = 0; i < 8; i++) crc = (crc & 1) != 0 ? crc >>> 1 ^ 0xA001 : crc >>> 1; } return crc; }
  static void varintShift(long v) { for (@Range(from = 0, to = 70, multipleOf = 7) int shift = 0; shift < 64; shift += 7) more(); }

  static @Digit int savedTest(int x) { boolean ok = x >= 0 && x < 10; return ok ? x : 0; }
  static @Digit int savedNegation(int x) { boolean bad = x < 0 || x > 9; more(); if (bad) return 0; return x; }
  static @Digit int savedInSteps(int x) { boolean low = x >= 0; boolean high = x < 10; return low & high ? x : 0; }
  static @Digit int savedByABranch(int x) { boolean ok = false; if (x >= 0 && x < 10) ok = true; return ok ? x : 0; }
  static @Digit int savedThenChanged(int x) { boolean ok = x >= 0 && x < 10; x++; return ok ? x : 0; } // error
  static @Digit int savedInAnEarlierRound(int x) { boolean ok = false; while (more()) { if (ok) return x; ok = x >= 0 && x < 10; x += 20; } return 0; } // error
  static @Digit int maskedTemporary(int x) { int high = x & ~7; return high == 0 ? x : 0; }
  static @Digit int copyIsRefinedToo(int x) { int y = x; return x >= 0 && x < 10 ? y : 0; }
  static @Digit int sameExpressionAgain(int x) { return (x >> 4 & 15) < 10 ? x >> 4 & 15 : 0; }
  static @Digit int computedBeforeTheTest(char c) { int d = c - '0'; return c >= '0' && c <= '9' ? d : 0; }
  static @Digit int assignedInTheCondition(java.io.Reader in, boolean p) throws Exception { int c; return p && (c = in.read()) >= 0 && c < 10 ? c : 0; }
  static @Digit int comparedWithFalse(int x) { return (x < 0 || x > 9) == false ? x : 0; }
  static @Digit int boxIdentity(Integer a, Integer b) { return a != b && b == 5 ? a : 0; } // error

  static final boolean DEBUG = false;
  static void switchedOff() { if (DEBUG) digit(99); }
  static void lambdaNeverMade(@Digit int d) { if (d > 9) { Runnable r = () -> digit(99); } }
  static void oneErrorForOneMistake(int n) { @Digit int d = n; digit(d); digit(d); } // error
  static void operandIsUnchanged(int n) {
    digit(n); // error
    digit(n); // error
  }
}
