package board;

public final class Squares {
  public static @Square int mirror(@Square int square) {
    return square ^ 56;
  }
}
