package io.github.bitfacts.checker.advice;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.Conversion;
import io.github.bitfacts.checker.domain.UnaryOp;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.flow.Trace;
import io.github.bitfacts.checker.term.IntType;
import io.github.bitfacts.checker.term.Term;
import io.github.bitfacts.checker.term.ValueText;
import java.util.List;
import java.util.Optional;

/** The operations that can bring a sign where none was meant. */
final class SignSlips {
  private final Failure failure;
  private final Phrases phrases;

  SignSlips(Failure failure) {
    this.failure = failure;
    this.phrases = failure.phrases();
  }

  /** The users of the value come nearest first. */
  Optional<Slip> at(Trace value, List<Trace> users) {
    if (value.term() instanceof Term.Convert cast && cast.op() == Conversion.SIGN_EXTEND) {
      return extension(value, users);
    }
    if (!(value.term() instanceof Term.Binary binary)) {
      return Optional.empty();
    }
    return switch (binary.op()) {
      case AND -> value.term().width() == Long.SIZE ? intMaskOfLong(value) : Optional.empty();
      case SHIFT_RIGHT -> shift(value);
      case REMAINDER -> remainder(value);
      default -> Optional.empty();
    };
  }

  private Optional<Slip> extension(Trace cast, List<Trace> users) {
    Trace narrow = cast.operand(0);
    int width = cast.term().width();
    Optional<String> advice = intMaskIn(narrow).map(SignSlips::adviseLongMask);
    if (advice.isEmpty() && holdsBits(narrow.value()) && isMeantUnsigned(narrow, users)) {
      IntType wide = width == Long.SIZE ? IntType.LONG : IntType.INT;
      String mask = ValueText.hex(Widths.mask(narrow.term().width()), wide);
      String name = phrases.operand(narrow);
      advice = Optional.of(name + " is sign-extended; write (" + name + " & " + mask + ")");
    }
    return advice.map(
        words ->
            new Slip(
                Slip.Kind.EXTENDED_SIGN,
                cast.term(),
                operands -> Conversion.ZERO_EXTEND.apply(operands.get(0), width),
                words));
  }

  /** A value such as -5..5 is a number, whose sign means what it says. */
  private static boolean holdsBits(Value value) {
    return !value.isEmpty()
        && (value.signedMin() == Widths.minSigned(value.width()) || value.signedMax() < 0);
  }

  /** Most ints are numbers: it takes a join of fields, or a fact of just 32 bits, to say not. */
  private boolean isMeantUnsigned(Trace narrow, List<Trace> users) {
    return narrow.term().width() < Integer.SIZE
        || failure.required().value().signedMax() == Widths.mask(Integer.SIZE)
        || users.stream()
            .anyMatch(user -> user.term() instanceof Term.Binary join && join.op() == BinaryOp.OR);
  }

  private Optional<Slip> intMaskOfLong(Trace and) {
    return intMaskIn(and)
        .map(
            mask -> {
              Value lowHalf = Value.constant(Long.SIZE, Widths.mask(Integer.SIZE));
              return new Slip(
                  Slip.Kind.EXTENDED_SIGN,
                  and.term(),
                  operands ->
                      BinaryOp.AND.apply(
                          BinaryOp.AND.apply(operands.get(0), operands.get(1)), lowHalf),
                  adviseLongMask(mask));
            });
  }

  /** A mask such as 0xFFFF_FFFF, which is a negative int. One that is written -8 means to be. */
  private Optional<Integer> intMaskIn(Trace value) {
    if (phrases.definitionOf(value.term()).orElse(null) instanceof BinaryTree and
        && and.getKind() == Tree.Kind.AND) {
      for (Tree operand : List.of(and.getLeftOperand(), and.getRightOperand())) {
        if (operand instanceof LiteralTree literal
            && literal.getValue() instanceof Integer mask
            && mask < 0
            && !phrases.source().text().of(literal).startsWith("-")) {
          return Optional.of(mask);
        }
      }
    }
    return Optional.empty();
  }

  private static String adviseLongMask(int mask) {
    return "the int mask is sign-extended; write "
        + ValueText.hex(Integer.toUnsignedLong(mask), IntType.LONG);
  }

  /** A short shift of a number divides it, and should keep its sign. */
  private Optional<Slip> shift(Trace shift) {
    Value count = shift.operand(1).value();
    if (!holdsBits(shift.operand(0).value()) || count.isEmpty() || count.signedMax() < Byte.SIZE) {
      return Optional.empty();
    }
    String advice =
        ">> shifts the sign in; write %s >>> %s"
            .formatted(phrases.operand(shift.operand(0)), phrases.operand(shift.operand(1)));
    return Optional.of(slip(Slip.Kind.SHIFTED_SIGN, shift, BinaryOp.SHIFT_RIGHT_UNSIGNED, advice));
  }

  private Optional<Slip> remainder(Trace remainder) {
    Trace dividend = remainder.operand(0);
    if (dividend.value().negativePart().isEmpty()) {
      return Optional.empty();
    }
    boolean isAbs = dividend.term() instanceof Term.Unary unary && unary.op() == UnaryOp.ABS;
    String advice =
        "the remainder is negative when %s is%s; write Math.floorMod(%s, %s)"
            .formatted(
                phrases.of(dividend),
                isAbs ? ", as it is for MIN_VALUE" : "",
                phrases.of(isAbs ? dividend.operand(0) : dividend),
                phrases.of(remainder.operand(1)));
    return Optional.of(
        slip(Slip.Kind.NEGATIVE_REMAINDER, remainder, BinaryOp.FLOOR_MODULO, advice));
  }

  private static Slip slip(Slip.Kind kind, Trace at, BinaryOp meant, String advice) {
    return new Slip(
        kind, at.term(), operands -> meant.apply(operands.get(0), operands.get(1)), advice);
  }
}
