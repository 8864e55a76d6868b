package io.github.bitfacts.checker.domain;

/** Holds one abstract answer against the concrete results that it must cover. */
final class Oracle {
  private final Value answer;
  private final long[] min = {Long.MAX_VALUE, Long.MAX_VALUE};
  private final long[] max = {Long.MIN_VALUE, Long.MIN_VALUE};
  private boolean sound = true;
  private long missed;

  Oracle(Value answer) {
    this.answer = answer;
  }

  void expect(long result) {
    if (!answer.contains(result)) {
      sound = false;
      missed = result;
    }
    int sign = (int) (result >>> 63);
    min[sign] = Math.min(min[sign], result);
    max[sign] = Math.max(max[sign], result);
  }

  /** What is wrong with the answer, or the empty string. */
  String fault() {
    if (!sound) {
      return answer + " misses " + missed;
    }
    return isWellFormed(answer.nonNegative, 0, Widths.maxSigned(answer.width()))
            && isWellFormed(answer.negative, Widths.minSigned(answer.width()), -1)
        ? ""
        : answer + " is malformed";
  }

  /** Whether both bounds of both signs are attained, and so the signed and unsigned bounds too. */
  boolean isOptimal() {
    return hasBounds(answer.nonNegative, 0) && hasBounds(answer.negative, 1);
  }

  private boolean hasBounds(Piece piece, int sign) {
    return piece == null || (piece.min == min[sign] && piece.max == max[sign]);
  }

  private static boolean isWellFormed(Piece piece, long floor, long ceiling) {
    if (piece == null) {
      return true;
    }
    long shared = Reduction.sharedBits(piece.min, piece.max, piece.stride);
    return floor <= piece.min
        && piece.min <= piece.max
        && piece.max <= ceiling
        && (piece.min == piece.max
            ? piece.stride == 0
            : piece.stride > 0 && (piece.max - piece.min) % piece.stride == 0)
        && (piece.ones & ~piece.known) == 0
        && (piece.known & shared) == shared
        && ((piece.min ^ piece.ones) & shared) == 0;
  }

  @Override
  public String toString() {
    return "%s, where the results are %d..%d and %d..%d"
        .formatted(answer, min[1], max[1], min[0], max[0]);
  }
}
