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
              goto B1
            B1:
              b: (byte) ((int) b + (unsigned int) c)
              return: (long) (byte) ((int) b + (unsigned int) c)
              goto B2
            B2:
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
              goto B1
            B1:
              if x < 0
              then B2 else B3
            B2:
              x: -x
              goto B4
            B3:
              goto B4
            B4:
              x#2 = phi(B2: -x, B3: x)
              return: x#2 + y
              goto B5
            B5:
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
              goto B1
            B1:
              i: 0
              goto B2
            B2 (loop):
              i = phi(B1: 0, B4: i + 1)
              if i < n
              then B3 else B5
            B3:
              before: i
              i: i + 1
              goto B4
            B4:
              goto B2
            B5:
              return: i
              goto B6
            B6:
              exit
            """);
  }

  @Test
  void readsAFieldAgainAfterUnknownCode() {
    assertThat(lower("int v; native void g(); int f() { int a = v + v; g(); return a + v; }"))
        .isEqualTo(
            """
            B0:
              goto B1
            B1:
              input v
              a: v + v
              may throw
              input v#2
              return: v + v + v#2
              goto B2
            B2:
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
              goto B1
            B1:
              assume n >= 0
              assume d != 0
              assume n / d >= 0
              assume n / d < n
              input {a[n / d]}
              return: {a[n / d]}
              goto B2
            B2:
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
              goto B1
            B1:
              @Range(from = 0): n
              input hidden
              k: fits(n, 0..2147483647) ? n : hidden
              return: fits(n, 0..2147483647) ? n : hidden
              goto B2
            B2:
              exit
            """);
  }

  @Test
  void takesWhatItDoesNotUnderstandForAnInput() {
    assertThat(lower("int f(double d, Object o) { return d < 0.5 ? (int) d : (Integer) o; }"))
        .isEqualTo(
            """
            B0:
              goto B1
            B1:
              input {d < 0.5}
              if {d < 0.5}
              then B2 else B3
            B2:
              input {(int) d}
              goto B4
            B3:
              input {(Integer) o}
              goto B4
            B4:
              value = phi(B2: {(int) d}, B3: {(Integer) o})
              return: value
              goto B5
            B5:
              exit
            """);
  }
}
