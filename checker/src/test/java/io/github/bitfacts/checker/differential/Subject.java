package io.github.bitfacts.checker.differential;

import com.google.common.collect.Lists;
import io.github.bitfacts.checker.term.IntType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A generated class, whose method {@code run} takes the parameters {@code a}, {@code b}, ... */
record Subject(long seed, Code members, List<Inputs> parameters, IntType result) {
  /** Where a fact about the result of {@code run} can be put. */
  static final String CLAIM = "/* claim */ ";

  /** A class imports those that it names. */
  private static final List<String> IMPORTS =
      List.of(
          ("nio.ByteBuffer nio.charset.StandardCharsets time.LocalTime util.AbstractList"
                  + " util.ArrayList util.Arrays util.Collections util.Formatter util.HashMap"
                  + " util.LinkedList util.List util.Map util.Objects util.Random util.TreeMap"
                  + " util.concurrent.atomic.AtomicInteger util.function.Consumer"
                  + " util.function.IntSupplier util.function.IntUnaryOperator"
                  + " util.function.ObjIntConsumer util.function.Supplier util.zip.CRC32")
              .split(" ", -1));

  static String parameterName(int position) {
    return String.valueOf((char) ('a' + position));
  }

  Subject with(Code other) {
    return new Subject(seed, other, parameters, result);
  }

  /** The source of a class named {@code Subject}. */
  String text() {
    String body = members.text();
    return "import io.github.bitfacts.annotations.*;\n"
        + IMPORTS.stream()
            .filter(type -> body.contains(type.substring(type.lastIndexOf('.') + 1)))
            .map(type -> "import java." + type + ";\n")
            .collect(Collectors.joining())
        + "class Subject"
        + (body.contains("Subject resource") ? " implements AutoCloseable" : "")
        + " {\n"
        + body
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
