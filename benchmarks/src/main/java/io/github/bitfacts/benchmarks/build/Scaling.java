package io.github.bitfacts.benchmarks.build;

import io.github.bitfacts.benchmarks.harness.Arguments;
import io.github.bitfacts.benchmarks.harness.BenchmarkException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Compares the analysis of a class with that of one ten times as large, in a warm JVM. */
public final class Scaling {
  private static final Map<String, String> DEFAULTS =
      Map.of("--shapes", "", "--size", "100", "--rounds", "15");
  private static final int FACTOR = 10;

  private Scaling() {}

  public static void main(String[] args) throws IOException {
    try {
      Arguments arguments = new Arguments(args, DEFAULTS);
      List<Shape> shapes = arguments.selection("--shapes", List.of(Shape.values()));
      int size = arguments.positive("--size");
      int rounds = arguments.positive("--rounds");
      System.out.println(
          "| Shape | Short, ms | Long, ms | Time ratio | Short, MiB | Long, MiB | Memory ratio |");
      System.out.println("|---|--:|--:|--:|--:|--:|--:|");
      for (Shape shape : shapes) {
        compare(shape, size, rounds);
      }
    } catch (BenchmarkException e) {
      System.err.println("error: " + e.getMessage());
      System.exit(2);
    }
  }

  private static void compare(Shape shape, int size, int rounds) throws IOException {
    List<AnalysisCost> shorter = new ArrayList<>();
    List<AnalysisCost> longer = new ArrayList<>();
    for (int round = 0; round < 2 * rounds; round++) {
      if (round == rounds) { // the first half was the warm-up
        shorter.clear();
        longer.clear();
      }
      shorter.add(AnalysisCost.of(shape.source(size)));
      longer.add(AnalysisCost.of(shape.source(size * FACTOR)));
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | %.1f | %.1f | %s | %.1f | %.1f | %.2f |%n",
        shape,
        Spread.of(shorter, AnalysisCost::milliseconds).median(),
        Spread.of(longer, AnalysisCost::milliseconds).median(),
        Spread.ofRatios(longer, shorter, AnalysisCost::milliseconds),
        Spread.of(shorter, AnalysisCost::allocated).median(),
        Spread.of(longer, AnalysisCost::allocated).median(),
        Spread.ofRatios(longer, shorter, AnalysisCost::allocated).median());
  }
}
