package game;

import board.Square;
import board.SquareGuard;
import board.Squares;
import io.github.bitfacts.annotations.Packed;

@Packed
record Move(@Square int from, @Square int to) {
  static int mirror(int input) {
    Squares.mirror(input); // error: unproven
    int square = SquareGuard.require(input);
    return MoveBits.pack(square, Squares.mirror(square));
  }
}
