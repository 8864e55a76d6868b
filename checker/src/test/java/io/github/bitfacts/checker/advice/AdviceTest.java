package io.github.bitfacts.checker.advice;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import io.github.bitfacts.checker.testing.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The first thing that a {@code fix:} line offers. */
class AdviceTest {
  private static final Pattern FIX = Pattern.compile("fix: +(.*)");
  private static final String START =
      """
      class Sample {
        static void level(@Range(from = 0, to = 255) int v) {}
        static void count(@Range(from = 0) int v) {}
        static void size(@Range(from = 0) long v) {}
        static void port(@Range(from = 0, to = 0xFFFF) int v) {}
        static void word(@Range(from = 0, to = 0xFFFF_FFFFL) long v) {}
        static void aligned(@Range(multipleOf = 8) int v) {}
        interface Sink { void accept(int value); }
        record Point(int x) {}
        int plain;
        int[] cells;
        byte[] bytes;
        @Range(from = 0, to = 100) int percent;
        @Range(from = 0) short small;
      """;

  private static String firstOffer(Diagnostic<?> error) {
    Matcher fix = FIX.matcher(Javac.message(error));
    return fix.find() ? fix.group(1).split("; or ", -1)[0] : "";
  }

  private static String firstOffer(String member, String... options) {
    List<Diagnostic<? extends JavaFileObject>> errors =
        Javac.compile(START + member + "}", options).errors();
    assertThat(errors).hasSize(1);
    return firstOffer(errors.get(0));
  }

  @Test
  void suitsEachMarkedMistake() throws IOException {
    String source = Files.readString(Path.of("src/test/resources/cases/messages/Fixes.java"));
    Compilation compilation =
        Javac.compile(List.of(JavaFileObjects.forSourceString("Fixes", source)));

    assertThat(compilation.errors().stream().map(AdviceTest::firstOffer))
        .containsExactly(
            "test it: if (b + 8 > 255) throw ...",
            "test it: if (payload.length > 255) throw ...",
            "b is sign-extended; write (b & 0xFF)",
            ">> shifts the sign in; write argb >>> 24",
            "the remainder is negative when Math.abs(hash) is, as it is for MIN_VALUE; write Math.floorMod(hash, 100)",
            "lo + hi can wrap around; write (lo + hi) >>> 1",
            "declare @Range(from = 0, to = 255) on parameter 'opacity'",
            "declare @Range(from = 0, to = 255) on the result of Sensor.read()",
            "size + 1 can wrap around; write Math.incrementExact(size)",
            "declare @Range(from = 0, to = 255) on parameter 'v'",
            "declare @Range(from = 1, to = 1024)",
            "",
            "test it: if (größe + 1 > 255) throw ...")
        .inOrder();
  }

  /** Each row has the code, the part to replace, and the replacement that the offer must end in. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " # ",
      textBlock =
          """
          void f(int i) { port((bytes[i] & 0xFF) << 8 | bytes[i + 1]); } # bytes[i + 1] # (bytes[i + 1] & 0xFF)
          void f(byte raw) { level(raw >> 4); } # raw # (raw & 0xFF)
          void f(byte raw) { int held = raw; level(held); } # raw # (raw & 0xFF)
          void f(short raw) { port(raw); } # raw # (raw & 0xFFFF)
          void f(int raw) { word(raw); } # raw # (raw & 0xFFFF_FFFFL)
          void f(long x) { size(x & 0xFFFFFFFF); } # 0xFFFFFFFF # 0xFFFF_FFFFL
          void f(int x) { port(x >> 16); } # x >> 16 # x >>> 16
          void f(String s) { count(s.hashCode() % 16); } # s.hashCode() % 16 # Math.floorMod(s.hashCode(), 16)
          void f(@Range(from = 0) int i) { level((i - 1) % 256); } # (i - 1) % 256 # Math.floorMod(i - 1, 256)
          void f(char a, char b) { count(a * b); } # a * b # Math.multiplyExact(a, b)
          void f(char a, char b) { size(a * b); } # a * b # (long) a * b
          void f(int[] a, int[] b) { count(a.length + b.length); } # a.length + b.length # Math.addExact(a.length, b.length)
          void f(@Range(from = 0) int a, char b) { int mid = (a + b) >> 1; count(mid); } # (a + b) >> 1 # (a + b) >>> 1
          void f(@Range(from = 0) int n) { count(n + 7 & ~7); } # n + 7 # Math.addExact(n, 7)
          void f(@Range(from = 0, to = 62) int n) { size(1 << n); } # 1 << n # 1L << n
          void f(int i) { word((bytes[i] & 0xFF) << 24 | 1); } # (bytes[i] & 0xFF) << 24 # (long) (bytes[i] & 0xFF) << 24
          void f(int x) { count(Math.abs(x)); } # Math.abs(x) # Math.absExact(x)
          void f(@Range(from = 0) long x) { count((int) x); } # (int) x # Math.toIntExact(x)
          void f(Iterable<?> all) { int n = 0; for (Object one : all) n = n + 1; count(n); } # n + 1 # Math.incrementExact(n)
          """)
  void offersCodeThatRemovesTheError(String member, String wrong, String right) {
    assertThat(firstOffer(member)).endsWith("write " + right);
    assertThat(firstOffer(member, "-Abitfacts.solver=off")).endsWith("write " + right);

    int at = member.lastIndexOf(wrong);
    String mended = member.substring(0, at) + right + member.substring(at + wrong.length());
    assertThat(Javac.compile(START + mended + "}").errors()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " # ",
      quoteCharacter = '`',
      textBlock =
          """
          void f(byte hi, byte lo) { port(hi << 8 | lo); } # hi is sign-extended; write (hi & 0xFF); and lo is sign-extended; write (lo & 0xFF)
          void f(int argb) { level(argb >> 16); } # mask it with & 0xFF
          void f(@Range(from = 0, to = 255) int v) { level(~v); } # mask it with & 0xFF
          void f(int h) { level(h % 1000); } # the remainder is negative when h is; write Math.floorMod(h, 1000)
          void f() { small++; } # narrowing (small + 1) can wrap around; test it first, or widen the type
          void f() { for (int i = 0; i <= 256; i++) level(i); } # the loop lets i reach 256; correct its start or its test
          void f(int a, int b) { level(a + b); } # declare a fact on parameter 'a' and parameter 'b'
          void f(int n) { count(n >> 1); } # declare a fact on parameter 'n'
          void f(int n) { size(n); } # declare @Range(from = 0) on parameter 'n'
          void f(int n) { aligned(n); } # declare @Range(multipleOf = 8) on parameter 'n'
          void f(boolean c, int p) { int v = 3; if (c) v = p; level(v); } # declare @Range(from = 0, to = 255) on parameter 'p'
          void f(int p) { Runnable r = () -> level(p); } # declare @Range(from = 0, to = 255) on parameter 'p'
          Sink sink = v -> level(v); # declare @Range(from = 0, to = 255) on parameter 1 of Sink.accept()
          void f() { level(plain); } # declare @Range(from = 0, to = 255) on field 'Sample.plain'
          void f() { for (int v : cells) level(v); } # declare @Range(from = 0, to = 255) on field 'Sample.cells'
          void f(Point p) { level(p.x()); } # declare @Range(from = 0, to = 255) on component 'Point.x'
          java.util.function.IntConsumer sink = v -> level(v); # test it: if (v < 0 || v > 255) throw ...
          void f(int n) { if (n <= 255) level(n); } # test it: if (n < 0) throw ...
          void f(java.io.InputStream in) throws Exception { int c = in.read(); level(c); } # test it: if (c < 0) throw ...
          void f(short length) { level(length & 0xFFFF); } # test it: if ((length & 0xFFFF) > 255) throw ...
          void f(@Range(from = -5, to = 5) byte step) { level(step); } # test it: if (step < 0) throw ...
          void f(@Range(from = 0, to = 10) int n) { percent += n; } # test it: if (percent + n > 100) throw ...
          void f(@Range(multipleOf = 4) int n) { aligned(n + 4); } # test it: if ((n + 4) % 8 != 0) throw ...
          """)
  void namesTheCause(String member, String expected) {
    assertThat(firstOffer(member)).isEqualTo(expected);
  }
}
