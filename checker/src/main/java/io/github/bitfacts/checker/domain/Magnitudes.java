package io.github.bitfacts.checker.domain;

/** A progression of unsigned longs: the sizes of a piece's members, which may not fit a piece. */
final class Magnitudes {
  final long min;
  final long max;
  final long stride;

  /** The terms from {@code min} that do not pass {@code limit}, which is at least {@code min}. */
  Magnitudes(long min, long limit, long stride) {
    this.min = min;
    this.max = stride == 0 ? min : limit - Long.remainderUnsigned(limit - min, stride);
    this.stride = max == min ? 0 : stride;
  }

  /** The absolute values. */
  static Magnitudes signed(Piece piece) {
    return piece.isNegative()
        ? new Magnitudes(-piece.max, -piece.min, piece.stride)
        : new Magnitudes(piece.min, piece.max, piece.stride);
  }

  /** The values read as unsigned. */
  static Magnitudes unsigned(@BitWidth int width, Piece piece) {
    return new Magnitudes(
        Widths.zeroExtend(width, piece.min), Widths.zeroExtend(width, piece.max), piece.stride);
  }

  Magnitudes atMost(long limit) {
    return new Magnitudes(min, Unsigned.min(max, limit), stride);
  }

  boolean isPowerOfTwo() {
    return stride == 0 && Long.bitCount(min) == 1;
  }
}
