package io.github.bitfacts.checker.solver;

import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.domain.Widths;
import java.util.List;
import java.util.stream.Stream;

/** The members of one variable's set: how many, which in turn, and one near a wish. */
final class Candidates {
  final Value set;
  private final List<Part> parts;

  /** The members of one sign. Two walks cover them, by stride or by free bits; one is shorter. */
  private static final class Part {
    final long min;
    final long max;
    final long stride;
    final long free;
    final long ones;

    Part(Value part) {
      min = part.signedMin();
      max = part.signedMax();
      stride = Math.max(1, part.congruence(false).modulus());
      free = Widths.zeroExtend(part.width(), ~part.bits().mask());
      ones = min & ~free;
    }

    double countByStride() {
      long steps = (max - min) / stride;
      return steps + 1.0;
    }

    double countByBits() {
      return Math.scalb(1.0, Long.bitCount(free));
    }

    long next(long value) {
      // Adding 1 with the fixed bits set carries straight through them.
      return countByStride() <= countByBits()
          ? value + stride
          : ((value | ~free) + 1 & free) | ones;
    }
  }

  Candidates(Value set) {
    this.set = set;
    this.parts =
        Stream.of(set.nonNegativePart(), set.negativePart())
            .filter(part -> !part.isEmpty())
            .map(Part::new)
            .toList();
  }

  /** The member that reads most simply: the least that is not negative, if there is one. */
  static long simplest(Value set, boolean unsigned) {
    if (unsigned) {
      return Widths.signExtend(set.width(), set.unsignedMin());
    }
    return set.signedMax() < 0 ? set.signedMax() : set.nonNegativePart().signedMin();
  }

  /** No less than the number of members. */
  double count() {
    return parts.stream()
        .mapToDouble(part -> Math.min(part.countByStride(), part.countByBits()))
        .sum();
  }

  /** Where a walk over all members starts. The walk may pass values that are not members. */
  long first() {
    return parts.get(0).min;
  }

  /** The next value of the walk, which comes round to {@link #first} after the last. */
  long next(long value) {
    int index = parts.size() == 2 && value < 0 ? 1 : 0;
    Part part = parts.get(index);
    long next = part.next(value);
    return next > value && next <= part.max ? next : parts.get((index + 1) % parts.size()).min;
  }

  /** The wish if it is a member; else something like it, which is likely to be one. */
  long like(long wish) {
    long value = Widths.signExtend(set.width(), wish);
    if (set.contains(value)) {
      return value;
    }
    Part part = parts.get(parts.size() == 2 && value < 0 ? 1 : 0);
    long withBits = (value & part.free) | part.ones;
    if (set.contains(withBits)) {
      return withBits;
    }
    long index = Long.remainderUnsigned(value, (part.max - part.min) / part.stride + 1);
    long inStep = part.min + index * part.stride;
    return set.contains(inStep) ? inStep : part.max;
  }

  /** The distance between neighbours of the value's sign, or a divisor of it. */
  long strideAt(long value) {
    return parts.get(parts.size() == 2 && value < 0 ? 1 : 0).stride;
  }
}
