package io.github.bitfacts.benchmarks;

import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.BitWidth;
import io.github.bitfacts.checker.domain.Comparison;
import io.github.bitfacts.checker.domain.Conversion;
import io.github.bitfacts.checker.domain.UnaryOp;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.domain.Widths;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The cost of each operation on sets. Add {@code -prof gc} to see what it allocates. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class DomainBenchmark {
  private static final long[] THRESHOLDS = {0, 255, 65_535};

  /** The kinds of 32-bit operand. */
  public enum Shape {
    CONSTANT,
    UNKNOWN,
    RANGE,
    STRIDED;

    Value operand(long from, long to, long stride) {
      return switch (this) {
        case CONSTANT -> Value.constant(32, from);
        case UNKNOWN -> Value.any(32);
        case RANGE -> Value.signedRange(32, from, to);
        case STRIDED -> multiples(32, from, to, stride);
      };
    }
  }

  @State(Scope.Benchmark)
  public static class Operands {
    @Param public Shape shape = Shape.CONSTANT;
    Value a = Value.empty(32);
    Value b = a;

    @Setup
    public void build() {
      a = shape.operand(1000, 1_000_000, 12);
      b = shape.operand(5, 5000, 10);
    }
  }

  @State(Scope.Benchmark)
  public static class Binary {
    @Param public BinaryOp op = BinaryOp.ADD;
  }

  @State(Scope.Benchmark)
  public static class Unary {
    @Param public UnaryOp op = UnaryOp.NOT;
  }

  /** Multiples of 4 and of 8 over most of a width, where the article's bounds are not enough. */
  @State(Scope.Benchmark)
  public static class Aligned {
    @Param({"8", "16", "32", "64"})
    public @BitWidth int width = Long.SIZE;

    Value a = Value.empty(32);
    Value b = a;

    @Setup
    public void build() {
      long max = Widths.maxSigned(width);
      a = multiples(width, max / 7, max / 5 * 4, 4);
      b = multiples(width, max / 3, max / 7 * 6, 8);
    }
  }

  @Benchmark
  public Value binary(Binary binary, Operands operands) {
    return binary.op.apply(operands.a, operands.b);
  }

  @Benchmark
  public Value unary(Unary unary, Operands operands) {
    return unary.op.apply(operands.a);
  }

  @Benchmark
  public Value truncate(Operands operands) {
    return Conversion.TRUNCATE.apply(operands.a, Byte.SIZE);
  }

  @Benchmark
  public Value join(Operands operands) {
    return operands.a.join(operands.b);
  }

  @Benchmark
  public Value meet(Operands operands) {
    return operands.a.meet(operands.b);
  }

  @Benchmark
  public Value widen(Operands operands) {
    return operands.b.widen(operands.a, THRESHOLDS);
  }

  @Benchmark
  public Value refineLess(Operands operands) {
    return Comparison.LESS.refineLeft(operands.a, operands.b);
  }

  /** What {@code (a & 0xF0) == 0} says of {@code a}. */
  @Benchmark
  public Value refineMask(Operands operands) {
    return BinaryOp.AND.refineLeft(Value.constant(32, 0), operands.a, Value.constant(32, 0xF0));
  }

  @Benchmark
  public Value tightOr(Aligned aligned) {
    return BinaryOp.OR.apply(aligned.a, aligned.b);
  }

  private static Value multiples(@BitWidth int width, long from, long to, long stride) {
    return Value.signedRange(width, from, to).meet(Value.multiples(width, stride, false));
  }
}
