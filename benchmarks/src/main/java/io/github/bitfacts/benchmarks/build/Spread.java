package io.github.bitfacts.benchmarks.build;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The median and the extremes of some measurements. */
record Spread(double median, double least, double most) {
  static <T> Spread of(List<T> runs, ToDoubleFunction<T> measure) {
    return of(runs.stream().mapToDouble(measure));
  }

  private static Spread of(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    int last = sorted.length - 1;
    return new Spread((sorted[last / 2] + sorted[(last + 1) / 2]) / 2, sorted[0], sorted[last]);
  }

  /** Divides within each round, so that a machine whose speed drifts affects both sides alike. */
  static <T> Spread ofRatios(List<T> runs, List<T> baseline, ToDoubleFunction<T> measure) {
    return of(
        IntStream.range(0, runs.size())
            .mapToDouble(
                round ->
                    measure.applyAsDouble(runs.get(round))
                        / measure.applyAsDouble(baseline.get(round))));
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.2f (%.2f to %.2f)", median, least, most);
  }
}
