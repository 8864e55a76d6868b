package io.github.bitfacts.checker.differential;

import io.github.bitfacts.checker.term.IntType;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** An {@code example:} line that a message offers as real, read back. */
record Example(Map<String, String> inputs, String result) {
  private static final Pattern LINE = Pattern.compile("example: +(?! |if )(.*) gives (\\S+)");
  private static final Pattern INPUT = Pattern.compile("(\\w+) = ([^,]+)");

  static Optional<Example> in(String message) {
    Matcher line = LINE.matcher(message);
    if (!line.find()) {
      return Optional.empty();
    }
    Map<String, String> inputs = new HashMap<>();
    INPUT
        .matcher(line.group(1))
        .results()
        .forEach(input -> inputs.put(input.group(1), input.group(2)));
    return Optional.of(new Example(inputs, line.group(2)));
  }

  /** A parameter that the example leaves out may be anything. */
  boolean covers(Subject subject, List<Long> arguments) {
    return IntStream.range(0, arguments.size())
        .allMatch(
            i -> {
              String literal = inputs.get(Subject.parameterName(i));
              return literal == null
                  || spells(literal, arguments.get(i), subject.parameters().get(i).type());
            });
  }

  boolean gives(long value, IntType type) {
    return spells(result, value, type);
  }

  /** Hex spells the type's own bits. */
  private static boolean spells(String literal, long value, IntType type) {
    return literal.startsWith("0x")
        ? new BigInteger(literal.substring(2), 16).longValue()
            == (value & (-1L >>> (Long.SIZE - type.width())))
        : Long.parseLong(literal) == value;
  }
}
