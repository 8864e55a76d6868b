package io.github.bitfacts.checker.library;

import io.github.bitfacts.checker.domain.BinaryOp;
import org.jspecify.annotations.Nullable;

/**
 * Methods of which only bounds are known, and those depend on the call. The classes of random
 * numbers each have rows, since they have no interface in common before release 17.
 */
final class Queries {
  static final String ROWS =
      """
      java.lang.Enum
        ordinal() HARMLESS STABLE
      java.lang.System
        arraycopy(java.lang.Object,int,java.lang.Object,int,int) ARRAYCOPY HARMLESS
      java.io.InputStream java.io.RandomAccessFile
        read(byte[]|byte[],int,int)
      java.io.Reader
        read(char[]|char[],int,int)
      java.io.InputStream
        readNBytes(byte[],int,int)
      java.util.Random
        nextInt(int)
      java.util.random.RandomGenerator
        nextInt(int|int,int)
        nextLong(long|long,long)
      java.util.SplittableRandom java.util.concurrent.ThreadLocalRandom
        nextInt(int|int,int)
        nextLong(long|long,long)
      """;

  private Queries() {}

  static @Nullable Symbolic result(String name, Call call) {
    return switch (name) {
      case "ordinal" -> ordinal(call, call.enumConstantCount());

      case "arraycopy" -> copy(call);
      case "read" -> countRead(call, -1);
      case "readNBytes" -> countRead(call, 0);
      case "nextInt", "nextLong" -> random(call);
      default -> throw Call.noModel(name);
    };
  }

  private static Symbolic ordinal(Call call, @Nullable Integer constants) {
    return constants == null ? call.anyIntFrom(0) : call.anyInt(0, constants - 1);
  }

  private static @Nullable Symbolic copy(Call call) {
    for (int position : new int[] {1, 3, 4}) {
      call.assume(call.argument(position).isAtLeast(0));
    }
    return null;
  }

  private static Symbolic countRead(Call call, int least) {
    Symbolic count = call.anyIntFrom(least);
    if (call.arity() == 3) {
      // Some streams answer a negative length with 0 where they should throw.
      call.assume(count.isAtMost(call.argument(2).apply(BinaryOp.MAX, 0)));
    }
    return count;
  }

  private static Symbolic random(Call call) {
    Symbolic bound = call.argument(call.arity() - 1);
    Symbolic origin = call.arity() == 1 ? bound.constant(0) : call.argument(0);
    Symbolic drawn = call.any(bound.width());
    call.assume(drawn.isAtLeast(origin));
    call.assume(drawn.isBelow(bound));
    call.assume(origin.isBelow(bound));
    return drawn;
  }
}
