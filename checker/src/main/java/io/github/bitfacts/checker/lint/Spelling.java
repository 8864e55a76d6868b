package io.github.bitfacts.checker.lint;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.term.IntType;
import io.github.bitfacts.checker.term.ValueText;
import java.util.Locale;
import java.util.regex.Pattern;

/** Writes code for messages. */
final class Spelling {
  private static final int MAX_LENGTH = 60;

  private Spelling() {}

  /** A short name for an operand, which can stand beside any operator. */
  static String operand(Expression expression) {
    String text = withHexMasks(expression.text());
    if (text.length() > MAX_LENGTH || text.indexOf('\n') >= 0) {
      return "(...)";
    }
    boolean isLoose =
        expression.tree instanceof BinaryTree
            || expression.tree instanceof ConditionalExpressionTree
            || Syntax.writtenBy(expression.tree) != null;
    return isLoose ? "(" + text + ")" : text;
  }

  /** javac prints every literal in decimal. */
  private static String withHexMasks(String code) {
    return Pattern.compile("(?<=[&|^] )\\d{2,}")
        .matcher(code)
        .replaceAll(
            mask -> "0x" + Long.toHexString(Long.parseLong(mask.group())).toUpperCase(Locale.ROOT));
  }

  static String hex(long value, IntType type) {
    return ValueText.hex(value, type.promoted());
  }

  /** The mask that reads a byte, a short or an int as unsigned, in arithmetic of a wider type. */
  static String unsignedMask(IntType narrow, IntType wide) {
    return hex(Widths.mask(narrow.width()), wide);
  }

  /** Such as {@code bit 3} or {@code bits 8..15}: from the lowest to the highest that is set. */
  static String bits(long mask, IntType type) {
    long own = mask & Widths.mask(type.width());
    int low = Long.numberOfTrailingZeros(own);
    int high = Long.SIZE - 1 - Long.numberOfLeadingZeros(own);
    return low == high ? "bit " + low : "bits " + low + ".." + high;
  }

  /** Such as {@code an int}. */
  static String a(IntType type) {
    return (type == IntType.INT ? "an " : "a ") + type;
  }
}
