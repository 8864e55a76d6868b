import org.checkerframework.checker.index.qual.NonNegative;
import org.checkerframework.checker.index.qual.Positive;
import org.checkerframework.common.value.qual.IntRange;
import org.jetbrains.annotations.Range;

abstract class Library {
  @Range(from = 0, to = 9) int jetBrains;
  @IntRange(from = 0, to = 9) int checkerFramework;
  @androidx.annotation.IntRange(from = 0, to = 9) int androidX;
  @NonNegative int[] sizes;

  /** The annotation in the initializer says nothing of the field. */
  int any = (@Positive int) 1;

  abstract void jetBrains(String label, @Range(from = 0, to = 9) int digit, int any);

  abstract void checkerFramework(int any, @IntRange(to = 9) int small);

  abstract void androidX(@androidx.annotation.IntRange(from = 1) long positive);

  abstract void signs(@NonNegative int index, @Positive Long count);

  abstract @Range(from = 0, to = 9) int digit(@Positive int seed);

  abstract int anyResult(@Positive int seed);

  abstract @NonNegative int[] table();

  /** Both ranges are wider than their types. */
  abstract @Range(from = 0, to = Long.MAX_VALUE) int size(@IntRange(from = -1, to = 999) byte b);

  abstract void character(@Range(from = -5, to = 100) char c);

  class Inner {
    Inner(@Range(from = 0, to = 9) int digit, int any) {}
  }

  record Pair(@Range(from = 0, to = 9) int digit, int any) {}
}
