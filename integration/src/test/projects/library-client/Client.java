import board.Board;
import board.Square;
import board.SquareGuard;
import io.github.bitfacts.annotations.Bits;
import io.github.bitfacts.annotations.Range;

class Client implements Board.Player {
  void fields(Board board) {
    @Bits("xx_xxxx") int king = board.king;
    @Bits("x_xxxx") int half = board.king; // error: unproven
    board.king = 64; // error: violated
    Board.castling = 12;
    Board.castling = 13; // error: violated
    board.enPassant = 63;
    board.enPassant = 64; // error: violated
  }

  void methods(int any) {
    @Bits("xxx") int rank = Board.rank("", any & 63);
    Board.rank("", any); // error: unproven
    Board.both((byte) 8);
    Board.both((byte) 7); // error: violated
    Board.both((byte) 10); // error: violated
  }

  void namedFacts(int any) {
    @Square int required = SquareGuard.require(any);
    @Square int unchecked = any; // error: unproven
    if (SquareGuard.test(any)) {
      Board.rank("", any);
    }
  }

  void records(Board.Move move, Board.Jump jump) {
    new Board.Move(move.from(), -move.step());
    new Board.Move(move.step(), 0); // error: unproven
    new Board.Move(0, move.from()); // error: unproven
    new Board.Jump("", jump.to());
    new Board.Jump("", 64); // error: violated
  }

  void constructors(Board board, Board.Corner corner) {
    board.new Cursor(corner.square, 64);
    board.new Cursor(64, 0); // error: violated
    board.new Cursor(63, 64) {};
    board.new Cursor(64, 0) {}; // error: violated
  }

  void arrays(Board board, int[] any) {
    board.pawns[0] = board.lines[1][2];
    board.pawns[0] = 64; // error: violated
    board.lines[0][0] = 64; // error: violated
    Board.path(board.pawns);
    Board.path(1, 64); // error: violated
    Board.path(any); // error: unproven
  }

  @Override
  public int reply(int move) {
    if (move == 63) return move + 1; // error: violated
    @Range(from = 0, to = 63) int mirrored = move ^ 56;
    return mirrored;
  }
}
