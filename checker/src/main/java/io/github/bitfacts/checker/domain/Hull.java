package io.github.bitfacts.checker.domain;

import org.jspecify.annotations.Nullable;

/**
 * Gathers an operation's partial results into the least value that holds them all. What adds to a
 * hull returns it, so that a switch over operators can be an expression, which must be exhaustive.
 */
final class Hull {
  final @BitWidth int width;
  private @Nullable Piece nonNegative;
  private @Nullable Piece negative;

  Hull(@BitWidth int width) {
    this.width = width;
  }

  Hull add(@Nullable Piece piece) {
    if (piece != null && piece.isNegative()) {
      negative = Piece.join(negative, piece);
    } else if (piece != null) {
      nonNegative = Piece.join(nonNegative, piece);
    }
    return this;
  }

  Hull add(Value value) {
    return add(value.nonNegative).add(value.negative);
  }

  void add(long member) {
    add(Piece.constant(member));
  }

  /**
   * Adds {@code start, start + stride, ...} up to {@code start + span}, wrapped to the width and
   * restricted to {@code bits}. Span and stride are unsigned; a span of -1 means any length.
   */
  Hull addWrapped(long start, long span, long stride, KnownBits bits) {
    if (span == -1 || Unsigned.less(Widths.mask(width), span)) {
      // A piece that is lapped mixes residues, and only the bits survive.
      return add(Value.ofBits(bits));
    }
    while (true) {
      long first = Widths.signExtend(width, start);
      long room = (first < 0 ? -1 : Widths.maxSigned(width)) - first;
      long last = first + Unsigned.min(span, room);
      add(Reduction.reduce(first, last, stride, bits.mask(), bits.value()));
      long toOtherSign = stride == 0 ? -1 : (Long.divideUnsigned(room, stride) + 1) * stride;
      if (Unsigned.less(span, toOtherSign)) {
        return this;
      }
      start += toOtherSign;
      span -= toOtherSign;
    }
  }

  /** Adds the magnitudes, or their negations, wrapped to the width and restricted to the bits. */
  Hull add(Magnitudes sizes, boolean negate, KnownBits bits) {
    return addWrapped(negate ? -sizes.max : sizes.min, sizes.max - sizes.min, sizes.stride, bits);
  }

  Value value() {
    return new Value(width, nonNegative, negative);
  }
}
