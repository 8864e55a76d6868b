package io.github.bitfacts.checker.differential;

import com.google.common.collect.Lists;
import io.github.bitfacts.checker.term.IntType;
import java.util.ArrayList;
import java.util.List;

/** A generated class, whose method {@code run} takes the parameters {@code a}, {@code b}, ... */
record Subject(long seed, Code members, List<Inputs> parameters, IntType result) {
  /** Where a fact about the result of {@code run} can be put. */
  static final String CLAIM = "/* claim */ ";

  static String parameterName(int position) {
    return String.valueOf((char) ('a' + position));
  }

  Subject with(Code other) {
    return new Subject(seed, other, parameters, result);
  }

  /** The source of a class named {@code Subject}. */
  String text() {
    return "import io.github.bitfacts.annotations.*;\nimport java.util.function.IntSupplier;\n"
        + "class Subject"
        + (members.text().contains("close()") ? " implements AutoCloseable" : "")
        + " {\n"
        + members.text()
        + "}\n";
  }

  /** Every list of arguments that fits the parameters' facts. */
  List<List<Long>> allArguments() {
    return Lists.cartesianProduct(parameters.stream().map(Inputs::values).toList());
  }

  /** The source, indented to be read. */
  @Override
  public String toString() {
    List<String> lines = new ArrayList<>(List.of("// seed " + seed));
    int depth = 0;
    for (String line : text().replace(CLAIM, "").lines().toList()) {
      lines.add("  ".repeat(Math.max(0, line.startsWith("}") ? depth - 1 : depth)) + line);
      depth += line.replace("}", "").length() - line.replace("{", "").length();
    }
    return String.join("\n", lines);
  }
}
