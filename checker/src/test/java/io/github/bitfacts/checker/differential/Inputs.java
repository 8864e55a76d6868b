package io.github.bitfacts.checker.differential;

import io.github.bitfacts.checker.term.IntType;
import java.util.List;
import java.util.stream.LongStream;

/** A fact, and every value that fits it, listed without the checker's help. */
record Inputs(IntType type, String annotation, List<Long> values) {
  /** A range, with or without a stride, or a pattern, of at most {@code size} values. */
  static Inputs random(Dice dice, IntType type, int size) {
    return dice.oneIn(3) ? pattern(dice, type, size) : range(dice, type, size);
  }

  private static Inputs range(Dice dice, IntType type, int size) {
    int stride = dice.oneIn(2) ? 1 : dice.between(2, 16);
    long span = Math.min(stride * (long) dice.between((size + 1) / 2, size), span(type)) - 1;
    long centre = dice.value(type);
    long from = centre < type.min() + span ? type.min() : centre - dice.below((int) span + 1);
    from = Math.min(from, type.max() - span);
    long to = from + span;
    String multiple = stride == 1 ? "" : ", multipleOf = " + stride;
    return new Inputs(
        type,
        "@Range(from = " + from + "L, to = " + to + "L" + multiple + ")",
        LongStream.rangeClosed(from, to).filter(value -> value % stride == 0).boxed().toList());
  }

  private static long span(IntType type) {
    return type == IntType.LONG ? Long.MAX_VALUE : type.max() - type.min();
  }

  private static Inputs pattern(Dice dice, IntType type, int size) {
    int freeBits = Math.min(type.width(), 31 - Integer.numberOfLeadingZeros(size));
    int reach = dice.oneIn(2) ? type.width() : Math.min(type.width(), freeBits + 3);
    long free = 0;
    while (Long.bitCount(free) < freeBits) {
      free |= 1L << (dice.oneIn(8) ? type.width() - 1 : dice.below(reach));
    }
    long ones = dice.value(type) & ~free;
    StringBuilder text = new StringBuilder();
    for (int bit = type.width() - 1; bit >= 0; bit--) {
      text.append((free >>> bit & 1) != 0 ? "x" : String.valueOf(ones >>> bit & 1));
    }
    long mask = free;
    int unused = Long.SIZE - type.width();
    return new Inputs(
        type,
        "@Bits(\"" + text + "\")",
        // Subtracting the mask carries across the gaps in it, and so counts through its subsets.
        LongStream.iterate(0, subset -> (subset - mask) & mask)
            .limit(1L << freeBits)
            .map(subset -> (subset | ones) << unused)
            .map(high -> type.isUnsigned() ? high >>> unused : high >> unused)
            .boxed()
            .toList());
  }

  String declaration(String name) {
    return annotation + " " + type + " " + name;
  }
}
