package board;

final class Mistake {
  void step(@Square int square) {
    Squares.mirror(square + 8); // error: unproven
  }
}
