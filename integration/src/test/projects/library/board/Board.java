package board;

import io.github.bitfacts.annotations.Bits;
import io.github.bitfacts.annotations.Range;

public class Board {
  public @Square int king;
  public static @Bits("xx00") long castling;
  public @Square Integer enPassant;
  public final @Square int[] pawns = new int[8];
  public @Square int[][] lines;

  public static @Range(from = 0, to = 7) int rank(String label, @Square int square) {
    return square >> 3;
  }

  public static void path(@Square int... squares) {}

  public static void both(@Range(from = 0, to = 9) @Bits("...0") byte small) {}

  public interface Player {
    @Square
    int reply(@Square int move);
  }

  public record Move(@Square int from, @Range(from = -8, to = 8) int step) {}

  public record Jump(String label, @Square int to) {
    public Jump {}
  }

  /** In a class file, its constructor takes the board first. */
  public class Cursor {
    public Cursor(@Square int square, int steps) {}
  }

  /** In a class file, its constructor takes a name and an ordinal first. */
  public enum Corner {
    A1(0, -1),
    H8(63, 1);

    public final @Square int square;

    Corner(@Square int square, int direction) {
      this.square = square;
    }
  }
}
