package io.github.bitfacts.checker.advice;

import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.Conversion;
import io.github.bitfacts.checker.domain.UnaryOp;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.flow.Trace;
import io.github.bitfacts.checker.term.Term;
import java.math.BigInteger;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The operations whose true result may not fit the type that they compute in. */
final class WrapSlips {
  private final Phrases phrases;

  WrapSlips(Failure failure) {
    this.phrases = failure.phrases();
  }

  /** The users of the value come nearest first. */
  Optional<Slip> at(Trace value, List<Trace> users) {
    Term term = value.term();
    List<Value> operands = value.operands().stream().map(Trace::value).toList();
    if (operands.stream().anyMatch(Value::isEmpty)) {
      return Optional.empty();
    }
    List<BigInteger> extremes = extremesOf(term, operands);
    if (extremes.stream().allMatch(extreme -> extreme.bitLength() < term.width())) {
      return Optional.empty();
    }
    return Optional.of(
        new Slip(
            Slip.Kind.WRAP_AROUND, term, values -> unwrapped(term, values), advice(value, users)));
  }

  /** Among them the least and the greatest true result; none for an operation that cannot wrap. */
  private static List<BigInteger> extremesOf(Term term, List<Value> operands) {
    if (term instanceof Term.Convert cast && cast.op() == Conversion.TRUNCATE) {
      return endsOf(operands.get(0)).toList();
    }
    if (term instanceof Term.Unary unary && unary.op() == UnaryOp.NEGATE) {
      return endsOf(operands.get(0)).map(BigInteger::negate).toList();
    }
    if (term instanceof Term.Unary unary && unary.op() == UnaryOp.ABS) {
      return Stream.concat(endsOf(operands.get(0)), Stream.of(BigInteger.ZERO))
          .map(BigInteger::abs)
          .toList();
    }
    if (!(term instanceof Term.Binary binary)) {
      return List.of();
    }
    return endsOf(operands.get(0))
        .flatMap(left -> endsOf(operands.get(1)).flatMap(right -> exact(binary, left, right)))
        .toList();
  }

  private static Stream<BigInteger> exact(Term.Binary binary, BigInteger left, BigInteger right) {
    return switch (binary.op()) {
      case ADD -> Stream.of(left.add(right));
      case SUBTRACT -> Stream.of(left.subtract(right));
      case MULTIPLY -> Stream.of(left.multiply(right));
      case SHIFT_LEFT ->
          Stream.of(left.shiftLeft(clamp(right, 0, binary.width() - 1).intValueExact()));
      default -> Stream.empty();
    };
  }

  private static Stream<BigInteger> endsOf(Value value) {
    return Stream.of(value.signedMin(), value.signedMax()).map(BigInteger::valueOf);
  }

  private static BigInteger clamp(BigInteger value, long from, long to) {
    return value.max(BigInteger.valueOf(from)).min(BigInteger.valueOf(to));
  }

  /** The results of the runs in which nothing wraps. */
  private static Value unwrapped(Term term, List<Value> operands) {
    BinaryOp exact = term instanceof Term.Binary binary ? exactFormOf(binary.op()) : null;
    if (exact != null) {
      return exact.apply(operands.get(0), operands.get(1));
    }
    int width = term.width();
    LongSummaryStatistics bounds =
        extremesOf(term, operands).stream()
            .map(extreme -> clamp(extreme, Widths.minSigned(width), Widths.maxSigned(width)))
            .mapToLong(BigInteger::longValueExact)
            .summaryStatistics();
    return Value.signedRange(width, bounds.getMin(), bounds.getMax());
  }

  private static @Nullable BinaryOp exactFormOf(BinaryOp op) {
    return switch (op) {
      case ADD -> BinaryOp.ADD_EXACT;
      case SUBTRACT -> BinaryOp.SUBTRACT_EXACT;
      case MULTIPLY -> BinaryOp.MULTIPLY_EXACT;
      default -> null;
    };
  }

  private String advice(Trace value, List<Trace> users) {
    Trace first = value.operand(0);
    if (value.term() instanceof Term.Binary binary) {
      return phrases.of(value) + " can wrap around" + repairOf(value, binary.op(), users);
    }
    if (value.term() instanceof Term.Unary unary) {
      String method = unary.op() == UnaryOp.ABS ? "absExact" : "negateExact";
      return "%s wraps around for MIN_VALUE, and stays negative; write Math.%s(%s)"
          .formatted(phrases.of(value), method, phrases.of(first));
    }
    return "narrowing "
        + phrases.operand(first)
        + " can wrap around; "
        + (value.term().width() == Integer.SIZE
            ? "write Math.toIntExact(" + phrases.of(first) + ")"
            : "test it first, or widen the type");
  }

  private String repairOf(Trace value, BinaryOp op, List<Trace> users) {
    Trace left = value.operand(0);
    Trace right = value.operand(1);
    if (op == BinaryOp.ADD && !users.isEmpty() && halves(users.get(0))) {
      return "; write " + phrases.operand(value) + " >>> 1";
    }
    if (users.stream().anyMatch(user -> user.term().width() > value.term().width())) {
      String asLong =
          left.term() instanceof Term.Constant
              ? phrases.of(left) + "L"
              : "(long) " + phrases.operand(left);
      return " as an int; write " + asLong + " " + op.symbol() + " " + phrases.operand(right);
    }
    BinaryOp exact = exactFormOf(op);
    if (exact == null) {
      return "; test " + phrases.of(left.term() instanceof Term.Constant ? right : left) + " first";
    }
    return op == BinaryOp.ADD && isConstant(right, 1)
        ? "; write Math.incrementExact(" + phrases.of(left) + ")"
        : "; write Math.%s(%s, %s)".formatted(exact.symbol(), phrases.of(left), phrases.of(right));
  }

  private static boolean halves(Trace user) {
    return user.term() instanceof Term.Binary binary
        && ((binary.op() == BinaryOp.DIVIDE && isConstant(user.operand(1), 2))
            || (binary.op() == BinaryOp.SHIFT_RIGHT && isConstant(user.operand(1), 1)));
  }

  private static boolean isConstant(Trace value, long constant) {
    return value.term() instanceof Term.Constant known && known.value() == constant;
  }
}
