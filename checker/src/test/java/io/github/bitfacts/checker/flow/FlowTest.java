package io.github.bitfacts.checker.flow;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Iterables;
import io.github.bitfacts.checker.program.ProgramBlock;
import io.github.bitfacts.checker.testing.Inspector;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** The stores and values that the fixpoint finds. */
class FlowTest {
  private static String storeBefore(int block, String method) {
    return store(method, blocks -> blocks.get(block));
  }

  private static String storeAtExit(String method) {
    return store(method, Iterables::getLast);
  }

  private static String store(String method, Function<List<ProgramBlock>, ProgramBlock> place) {
    return Inspector.describe(
        method,
        found -> {
          Fixpoint fixpoint = new Fixpoint(new FlowContext(found.program(), Map.of()), false);
          fixpoint.performAnalysis(found.program());
          return fixpoint.getInput(place.apply(found.program().blocks())).getRegularStore();
        });
  }

  @Test
  void aTestRefinesEveryTermUnderIt() {
    assertThat(
            storeAtExit(
                "void f(@Range(from = 0, to = 255) int x) { if ((x >> 4 & 15) != 2) throw new Error(); }"))
        .isEqualTo("{x: 32..47; x >> 4: 2; x >> 4 & 15: 2; (x >> 4 & 15) != 2: false}");
  }

  @Test
  void aJoinKeepsOnlyWhatBothBranchesComputed() {
    assertThat(storeAtExit("void f(int x, boolean c) { int y; if (c) y = x & 1; else y = 8; }"))
        .isEqualTo("{x: any; c: any; hidden: nothing; y: 0..8, bits x00x}");
  }

  @Test
  void aBranchThatCannotBeTakenIsPruned() {
    String method = "void f(@Range(from = 0, to = 9) int x) { if (x > 9) x = 0; }";
    assertThat(storeBefore(1, method)).isEqualTo("unreachable");
    assertThat(storeBefore(1, method.replace("x > 9", "x > 8"))).contains("x: 9");
  }

  @Test
  void narrowingTakesBackWhatWideningOvershot() {
    String method = "void f(@Range(to = 100) int n) { for (int i = 0; i < n; i += 3) {} }";
    assertThat(storeBefore(1, method)).contains("i: 0..102, multiple of 3");
  }

  @Test
  void aSavedTestBringsBackWhatItsBranchKnew() {
    String method = "void f(int x) { boolean ok = x >= 0 && x < 9; if (!ok) throw new Error(); }";
    assertThat(storeAtExit(method)).contains("x: 0..8");
  }
}
