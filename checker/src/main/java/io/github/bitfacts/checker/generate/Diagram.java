package io.github.bitfacts.checker.generate;

import java.util.ArrayList;
import java.util.List;

/** Draws a layout as boxes, with the numbers of each component's highest and lowest bits. */
final class Diagram {
  private static final int MAX_COLUMNS = 90;

  private Diagram() {}

  static String of(Layout layout) {
    List<String> rows = new ArrayList<>();
    StringBuilder numbers = new StringBuilder();
    StringBuilder rule = new StringBuilder();
    StringBuilder names = new StringBuilder();
    for (Component component : layout.components()) {
      int shift = layout.shift(component);
      String low = Integer.toString(shift);
      String high = component.width() == 1 ? "" : Integer.toString(shift + component.width() - 1);
      String name = component.name();
      int size = Math.max(name.length(), (high + " " + low).strip().length());
      if (!rule.isEmpty() && rule.length() + size > MAX_COLUMNS) {
        rows.add(row(numbers, rule, names));
        List.of(numbers, rule, names).forEach(line -> line.setLength(0));
      }
      numbers.append("  ").append(high).append(padding(high + low, size)).append(low).append(' ');
      rule.append('+').append("-".repeat(size + 2));
      names.append("| ").append(name).append(padding(name, size)).append(' ');
    }
    rows.add(row(numbers, rule, names));
    return String.join("\n", rows);
  }

  private static String padding(String text, int size) {
    return " ".repeat(size - text.length());
  }

  private static String row(CharSequence numbers, CharSequence rule, CharSequence names) {
    return "%s\n%s+\n%s|\n%s+\n".formatted(numbers.toString().stripTrailing(), rule, names, rule);
  }
}
