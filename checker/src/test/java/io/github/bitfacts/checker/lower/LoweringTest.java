package io.github.bitfacts.checker.lower;

import static com.google.common.truth.Truth.assertThat;

import io.github.bitfacts.checker.analysis.Analysis;
import io.github.bitfacts.checker.testing.Inspector;
import org.junit.jupiter.api.Test;

/** The programs that methods become. */
class LoweringTest {
  private static String lower(String members) {
    return Inspector.describe(members, Analysis::program);
  }

  @Test
  void promotesAndNarrowsAsJavaDoes() {
    assertThat(lower("long f(byte b, char c) { b += c; return b; }"))
        .isEqualTo(
            """
            B0:
              input b
              input c
              b: (byte) ((int) b + (unsigned int) c)
              return: (long) (byte) ((int) b + (unsigned int) c)
              goto B1
            B1:
              exit
            """);
  }

  @Test
  void givesAPhiOnlyToWhatDiffers() {
    assertThat(lower("int f(int x, int y) { if (x < 0) x = -x; return x + y; }"))
        .isEqualTo(
            """
            B0:
              input x
              input y
              if x < 0
              then B1 else B2
            B1:
              x: -x
              goto B3
            B2:
              goto B3
            B3:
              x#2 = phi(B1: -x, B2: x)
              return: x#2 + y
              goto B4
            B4:
              exit
            """);
  }

  @Test
  void closesALoopWithAPhiAtItsHead() {
    assertThat(lower("int f(int n) { int i = 0; while (i < n) i++; return i; }"))
        .isEqualTo(
            """
            B0:
              input n
              i: 0
              goto B1
            B1 (loop):
              i = phi(B0: 0, B2: i + 1)
              if i < n
              then B2 else B3
            B2:
              i: i + 1
              goto B1
            B3:
              return: i
              goto B4
            B4:
              exit
            """);
  }

  @Test
  void readsAFieldAgainAfterUnknownCode() {
    assertThat(lower("int v; native void g(); int f() { int a = v + v; g(); return a + v; }"))
        .isEqualTo(
            """
            B0:
              input v
              a: v + v
              may throw
              input v#2
              return: v + v + v#2
              goto B1
            B1:
              exit
            """);
  }

  @Test
  void assumesThatWhatCouldThrowDidNot() {
    assertThat(lower("int f(int n, int d) { int[] a = new int[n]; return a[n / d]; }"))
        .isEqualTo(
            """
            B0:
              input n
              input d
              assume n >= 0
              assume d != 0
              assume n / d >= 0
              assume n / d < n
              input {a[n / d]}
              return: {a[n / d]}
              goto B1
            B1:
              exit
            """);
  }

  @Test
  void replacesAValueThatFailsItsCheck() {
    assertThat(lower("int f(int n) { @Range(from = 0) int k = n; return k; }"))
        .isEqualTo(
            """
            B0:
              input n
              @Range(from = 0): n
              input hidden
              k: fits(n, 0..2147483647) ? n : hidden
              return: fits(n, 0..2147483647) ? n : hidden
              goto B1
            B1:
              exit
            """);
  }

  @Test
  void printsFloatsAsFloats() {
    assertThat(lower("int f(float x, char c) { return (int) (x >= 1 ? 0.1f : -x * c); }"))
        .isEqualTo(
            """
            B0:
              input x
              input c
              if (float) 1 <= x
              then B1 else B2
            B1:
              goto B3
            B2:
              goto B3
            B3:
              value = phi(B1: 0.1f, B2: -x * (float) (unsigned int) c)
              return: (int) value
              goto B4
            B4:
              exit
            """);
  }

  @Test
  void takesWhatItDoesNotUnderstandForAnInput() {
    assertThat(lower("int f(Object d, Object o) { return d == o ? (int) d : (Integer) o; }"))
        .isEqualTo(
            """
            B0:
              input {d == o}
              if {d == o}
              then B1 else B2
            B1:
              input {(int) d}
              goto B3
            B2:
              input {(Integer) o}
              goto B3
            B3:
              value = phi(B1: {(int) d}, B2: {(Integer) o})
              return: value
              goto B4
            B4:
              exit
            """);
  }
}
