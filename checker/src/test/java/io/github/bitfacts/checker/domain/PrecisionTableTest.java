package io.github.bitfacts.checker.domain;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Holds the tables of optimal shares in docs/algorithms.md to what is measured. */
@Tag("campaign")
class PrecisionTableTest {
  @Test
  void operations() throws IOException {
    Harness small = new Harness(true);
    List<Sample> values = Samples.allOfOneSign(4);
    Sweeps.allSingles(small, 4);
    Sweeps.allPairs(small, values, 1);
    Sweeps.allTriples(small, values, 101);
    List<Map<String, Double>> columns = List.of(small.shares(), sampled(8), sampled(32));

    List<String> rows = new ArrayList<>();
    for (String row : columns.get(1).keySet()) {
      String name = row.replace(" back", "");
      if (row.equals(name) || !columns.get(1).containsKey(name)) {
        StringBuilder line = new StringBuilder("| " + name + " |");
        for (String key : List.of(name, name + " back")) {
          columns.forEach(column -> line.append(" " + percent(column.get(key)) + " |"));
        }
        rows.add(line.toString());
      }
    }
    assertThat(documented("| Operation | 4 bits")).containsExactlyElementsIn(rows);
  }

  @Test
  void orBounds() throws IOException {
    List<String> rows = new ArrayList<>();
    for (List<Integer> strides :
        List.of(List.of(1), List.of(1, 2, 4, 8), List.of(3, 5, 6, 7, 10, 12))) {
      OrBoundsTest.Shares shares = OrBoundsTest.measure(5, strides);
      assertThat(shares.ours()).isEqualTo(100.0);
      String name = strides.stream().map(String::valueOf).collect(Collectors.joining(", "));
      rows.add(
          "| %s | %s | %s | 100 |".formatted(name, percent(shares.min()), percent(shares.max())));
    }
    assertThat(documented("| Strides")).containsExactlyElementsIn(rows);
  }

  /** The rows of the table whose heading starts with this text. */
  private static List<String> documented(String heading) throws IOException {
    return Files.readAllLines(Path.of("../docs/algorithms.md")).stream()
        .dropWhile(line -> !line.startsWith(heading))
        .skip(2)
        .takeWhile(line -> line.startsWith("|"))
        .toList();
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
