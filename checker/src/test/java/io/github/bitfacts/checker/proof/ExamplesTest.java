package io.github.bitfacts.checker.proof;

import static com.google.common.truth.Truth.assertThat;

import io.github.bitfacts.checker.testing.Javac;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;

/** What the solver adds to an error. A comment at the end of each failing line gives its words. */
class ExamplesTest {
  private static final Pattern SOLVER_LINE = Pattern.compile("(?:example|solver): +(.*)");
  private static final String START =
      "class Sample { static void use(@Range(from = 0, to = 255) int v) {} native static int"
          + " next();";

  private static void verify(String members, String... options) {
    Map<Long, String> expected = new TreeMap<>();
    List<String> lines = members.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      int comment = lines.get(i).indexOf("// ");
      if (comment >= 0) {
        expected.put(i + 1L, lines.get(i).substring(comment + "// ".length()));
      }
    }
    assertThat(solverLines(members, options)).containsExactlyEntriesIn(expected);
  }

  private static Map<Long, String> solverLines(String members, String... options) {
    Map<Long, String> lines = new TreeMap<>();
    for (Diagnostic<?> error : Javac.compile(START + members + "}", options).errors()) {
      Matcher line = SOLVER_LINE.matcher(Javac.message(error));
      lines.put(error.getLineNumber(), line.find() ? line.group(1) : Javac.message(error));
    }
    return lines;
  }

  @Test
  void namesTheParametersThatMatter() {
    verify(
        """
        void one(int r, @Range(from = 0, to = 255) int b) { use(b + 8); } // b = 248 gives 256
        void guarded(int x, boolean p) { if (p && x > 0) use(x); } // x = 256, p = true gives 256
        void merged(int x, int y, char c) { if (x > 0 && y > 0) next(); use(c); } // x = 0, c = 256 gives 256
        void divides(@Range(from = 0, to = 1) int d) { int q = 1 / d; use(300 * d - 1); } // d = 1 gives 299
        void needle(int x) { use((x * 0x9E3779B1 ^ 0x5BD1E995) == 0x12345678 ? -1 : 0); } // x = 0xBB9D3CFD gives -1
        """);
  }

  @Test
  void writesEachNumberInTheBaseThatReadsBest() {
    verify(
        """
        @Range(from = 0) int least(int x) { return Math.abs(x); } // x = 0x80000000 gives -2147483648
        @Range(to = 999_999) int round(@Range(from = 0) int x) { return x; } // x = 1000000 gives 1000000
        @Bits("xx10") int bits(@Range(from = 2, to = 3) int x) { return 8 | x; } // x = 3 gives 0b1011
        @Range(to = 254, unsigned = true) byte unsigned(byte b) { return b; } // b = -1 gives 0xFF
        @Range(to = 100) char letter(@Range(from = 40_000) char c) { return c; } // c = 40000 gives 40000
        void ascii(char \\u00e9) { use(\\u00e9); } // é = 256 gives 256
        """);
  }

  @Test
  void writesFloatsAsFloats() {
    verify(
        """
        void plain(float f) { if (f <= 1) use((int) (Math.abs(f) * 256)); } // f = 1.0f gives 256
        void nan(double d) { use(d < 1 || d > 9 ? 0 : (int) d - 1); } // d = NaN gives -1
        void zero(double d) { if (d == 0) use(1 / d < 0 ? -1 : 0); } // d = -0.0 gives -1
        void edge(double d) { if (d >= 0 && d < 1) use((int) ((float) d * 256)); } // d = 0.99999999 gives 256
        void huge(double d) { if (d > 2.5e99 && d < 4e99) use(-1); } // d = 3e99 gives -1
        void drawn() { use((int) Math.round(Math.random() * 256)); } // if Math.random() returns 0.999, this gives 256
        void untrue(double d, double e) { if (d > 1 && d < e && e < 9) use((int) (d / e) * 256); } // no example, since floating point is known only by its bounds
        """);
  }

  @Test
  void choosesNoResultForAnEstimate() {
    assertThat(solverLines("void f(byte b) { use((int) (Math.sin(b) * 256)); }").get(1L))
        .doesNotContain("gives");
  }

  @Test
  void saysWhatItCouldNotFollow() {
    verify(
        """
        @Range(from = 0, to = 256) int field;
        native @Range(from = 0, to = 255) int read();
        void call(@Range(from = 0, to = 1) int x) { use(read() + x); } // if read() returns 255, x = 1 gives 256
        void read(int unused) { use(field); } // if field is 256, this gives 256
        void twice() { int a = read(); if (a == 3) use(a + read()); } // if read() returns 3 then 253, this gives 256
        """);
  }

  @Test
  void isRealOnlyIfNothingElseCouldStopTheRun() {
    verify(
        """
        abstract static class Other { static int[] TABLE; static native void require(boolean ok); abstract void open(); }
        static void visiblyReturns(int x) { int y = x + 1; }
        void mayThrow(int x) { if (x > 9) throw new Error(); }
        String describe(int x) { if (x > 9) throw new Error(); return ""; }
        void elsewhere(char c) { Other.require(c < 256); use(c); } // if Other.require(c < 256) returns, c = 256 gives 256
        void noArguments(Other o, char c) { o.open(); use(c); } // if o.open() returns, c = 256 gives 256
        void harmless(char c) { visiblyReturns(c); System.out.println(c); use(c); } // c = 256 gives 256
        void inSight(char c) { mayThrow(c); use(c); } // if mayThrow(c) returns, c = 256 gives 256
        void notInlined(char c) { describe(c); use(c); } // if describe(c) returns, c = 256 gives 256
        void platform(char c) { Integer.toString(1).repeat(200 - c); use(c); } // if Integer.toString(1).repeat(200 - c) returns, c = 256 gives 256
        void table(char c) { int x = Other.TABLE[c]; use(c); } // if Other.TABLE[c] is in bounds, c = 256 gives 256
        void given(int[] a, char c) { int x = a[c]; use(c); } // c = 256 gives 256
        void rows(int n) { int[][] grid = new int[2][n]; use(n); } // n = 256 gives 256
        @Range(to = 9) int overridden(char c) { try { return c; } finally { return 0; } } // if the finally block completes normally, c = 10 gives 10
        """);
  }

  @Test
  void showsAtMostThreeSuppositions() {
    verify(
        """
        @Range(from = 0, to = 64) int a, b, c, d;
        void f() { use(a + b + c + d); } // if a is 64 and b is 64 and c is 64 (1 more not shown), this gives 256
        """);
  }

  @Test
  void aLaterExampleKeepsEarlierFacts() {
    verify(
        """
        void f(@Range(from = 0) int x, @Range(from = 0, to = 1) int y) {
          @Range(from = 0, to = 255) int v = x; // x = 256 gives 256
          use(v);
          use(v + y); // x = 255, y = 1 gives 256
        }
        """);
  }

  @Test
  void followsLoopsOfUpTo64Rounds() {
    verify(
        """
        void few(int n) { int s = 0; for (int i = 0; i < n; i++) s += 10; use(s); } // n = 26 gives 260
        void full(long x) { int s = 192; for (int i = 0; i < 64; i++) s += x >>> i & 1; use(s); } // x = -1 gives 256
        void many(int n) { int s = 0; for (int i = 0; i < n; i++) s++; use(s); } // no example, since a loop could not be followed to its end
        void after(char c) { int s = 0; for (int i = 0; i < 1000; i++) s += i; use(c); } // c = 256 gives 256
        void fixed() { int s = 0; for (int i = 0; i < 1000; i++) s ^= i + 1; use(s); } // any input gives 1000
        void within() { for (int i = 0; i < 9; i++) use(i * i * 7); } // any input gives 343
        """);
  }

  @Test
  void followsHelpersButNotRecursion() {
    verify(
        """
        private static int scale(int x) { if (x < 0) throw new Error(); return x < 50 ? x : x * 3; }
        void fits(int x) { if (x < 86) use(scale(x)); }
        void breaks(int x) { if (x < 87) use(scale(x)); } // x = 86 gives 258
        private static @Range(from = 0, to = 255) int depth(int x) { return x == 0 ? hash & 255 : depth(x - 1); } static int hash;
        void recurs(@Range(from = 1, to = 1) int x) { use(depth(x) + 1); } // if depth(x - 1) returns 255, this gives 256
        """);
  }

  @Test
  void outOfBudgetNamesTheOption() {
    String members =
        "void f(long a, long b) { use((int) (a * b - (a & b) * (a | b) - (a & ~b) * (~a & b))); }";
    assertThat(solverLines(members, "-Abitfacts.solver.budget=2000").get(1L))
        .contains("-Abitfacts.solver.budget");
  }

  @Test
  void aHugeEarlierConditionDoesNotBlockAnEasyProof() {
    String mixing = "h = (h ^ h >>> 29) * (h | x);".repeat(60);
    verify(
        "void f(long x) { long h = x; "
            + mixing
            + " if (h == 5) return; use((int) ((x | 255) - x)); }");
  }

  @Test
  void manyFailuresInOneMethodKeepTheirExamples() {
    StringBuilder members = new StringBuilder("void f(@Range(from = 0, to = 255) int x) {\n");
    for (int i = 1; i <= 200; i++) {
      members.append("use(x + %s); // x = %s gives 256\n".formatted(i, 256 - i));
    }
    verify(members + "}");
  }
}
