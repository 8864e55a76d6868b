package io.github.bitfacts.checker.library;

import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.term.IntType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line of the {@link Table}, with the classes under which it stands.
 *
 * @param overloads parameter lists; one that ends in {@code *} stands for all that start like it
 * @param words what is known: bounds, a {@link Property} or an {@link ArrayRole} each
 * @param family what computes the result, if it is computed
 */
record Row(
    List<String> owners,
    List<String> names,
    List<String> overloads,
    List<String> words,
    @Nullable Family family) {

  /** Reads lines of classes, each followed by indented lines of their methods. */
  static List<Row> parse(String text, @Nullable Family family) {
    List<Row> rows = new ArrayList<>();
    List<String> owners = List.of();
    for (String line : split(text, "\n")) {
      if (line.startsWith(" ")) {
        int open = line.indexOf('(');
        int close = line.indexOf(')');
        List<String> names = split(line.substring(0, open), " ");
        List<String> overloads = List.of(line.substring(open + 1, close).split("\\|", -1));
        rows.add(new Row(owners, names, overloads, split(line.substring(close + 1), " "), family));
      } else {
        owners = split(line, " ");
      }
    }
    return rows;
  }

  /** String.split uses no regular expression for a single character. */
  private static List<String> split(String text, String separator) {
    return text.isEmpty() ? List.of() : List.of(text.trim().split(separator, -1));
  }

  boolean hasName(String name) {
    return names.contains(name) || names.contains("*");
  }

  /** Takes erased qualified types joined by commas, such as {@code byte[],int,int}. */
  boolean hasOverload(String parameters) {
    for (String overload : overloads) {
      if (overload.endsWith("*")
          ? parameters.regionMatches(0, overload, 0, overload.length() - 1)
          : parameters.equals(overload)) {
        return true;
      }
    }
    return false;
  }

  /** Bounds, such as {@code 0..255} or {@code -1..}, come first among the words. */
  boolean givesResult() {
    return family != null || words.get(0).contains("..");
  }

  /** Of a row that {@link #givesResult}; null for a method that returns nothing. */
  @Nullable Symbolic result(String name, Call call) {
    if (family != null) {
      return family.result(name, call);
    }
    String bounds = words.get(0);
    int dots = bounds.indexOf("..");
    IntType type = call.resultType();
    long from = dots == 0 ? type.min() : Long.decode(bounds.substring(0, dots));
    long to = bounds.endsWith("..") ? type.max() : Long.decode(bounds.substring(dots + 2));
    return call.anyOf(
        type.isUnsigned()
            ? Value.unsignedRange(type.width(), from, to)
            : Value.signedRange(type.width(), from, to));
  }
}
