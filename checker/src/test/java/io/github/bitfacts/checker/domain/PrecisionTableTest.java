package io.github.bitfacts.checker.domain;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Prints the tables of optimal shares in docs/algorithms.md. */
@Tag("campaign")
class PrecisionTableTest {
  @Test
  void operations() {
    Harness small = new Harness(true);
    List<Sample> values = Samples.allOfOneSign(4);
    Sweeps.allSingles(small, 4);
    Sweeps.allPairs(small, values, 1);
    Sweeps.allTriples(small, values, 101);
    List<Map<String, Double>> columns = List.of(small.shares(), sampled(8), sampled(32));

    System.out.println("| Operation | 4 bits | 8 bits | 32 bits | Back, 4 | Back, 8 | Back, 32 |");
    for (String row : columns.get(1).keySet()) {
      String name = row.replace(" back", "");
      if (row.equals(name) || !columns.get(1).containsKey(name)) {
        StringBuilder line = new StringBuilder("| " + name + " |");
        for (String key : List.of(name, name + " back")) {
          columns.forEach(column -> line.append(" " + percent(column.get(key)) + " |"));
        }
        System.out.println(line);
      }
    }
  }

  @Test
  void orBounds() {
    System.out.println("| Strides | Article's minimum | Article's maximum | BitFacts, both |");
    for (List<Integer> strides :
        List.of(List.of(1), List.of(1, 2, 4, 8), List.of(3, 5, 6, 7, 10, 12))) {
      OrBoundsTest.Shares shares = OrBoundsTest.measure(5, strides);
      assertThat(shares.ours()).isEqualTo(100.0);
      System.out.printf(
          "| %s | %s | %s | %s |%n",
          strides, percent(shares.min()), percent(shares.max()), percent(shares.ours()));
    }
  }

  private static Map<String, Double> sampled(int width) {
    Harness harness = new Harness(true);
    Sweeps.random(harness, width, 21, 5000, samples -> samples.fact(100));
    return harness.shares();
  }

  /** Rounded down, so that 100 means every case. */
  private static String percent(Double share) {
    if (share == null) {
      return "-";
    }
    return share == 100 ? "100" : String.format(Locale.ROOT, "%.1f", Math.floor(share * 10) / 10);
  }
}
