package io.github.bitfacts.examples;

import io.github.bitfacts.annotations.Guarded;
import io.github.bitfacts.annotations.Packed;
import io.github.bitfacts.annotations.Range;
import java.util.ArrayList;
import java.util.List;

/** Chess moves in 15 bits, laid out as in Polyglot opening books. */
public final class Chess {
  /** A square: a1 is 0, h1 is 7 and h8 is 63. */
  @Range(from = 0, to = 63)
  public @interface Square {}

  /** A file or a rank, counted from 0. */
  @Guarded
  @Range(from = 0, to = 7)
  public @interface Line {}

  /** What a pawn becomes. The order is part of the format. */
  public enum Promotion {
    NONE(""),
    KNIGHT("n"),
    BISHOP("b"),
    ROOK("r"),
    QUEEN("q");

    private final String suffix;

    Promotion(String suffix) {
      this.suffix = suffix;
    }
  }

  /** A move; {@link Chess_MoveBits} keeps one in an {@code int}. */
  @Packed
  public record Move(Promotion promotion, @Square int from, @Square int to) {}

  private Chess() {}

  /**
   * Encodes a move in coordinate notation, such as {@code e2e4} or {@code a7a8q}.
   *
   * @throws IllegalArgumentException if it is malformed
   */
  public static int parse(String move) {
    for (Promotion promotion : Promotion.values()) {
      if (move.length() >= 4 && move.substring(4).equals(promotion.suffix)) {
        return Chess_MoveBits.pack(promotion, squareAt(move, 0), squareAt(move, 2));
      }
    }
    throw new IllegalArgumentException("not a move: " + move);
  }

  private static @Square int squareAt(String move, int index) {
    int file = move.charAt(index) - 'a';
    int rank = move.charAt(index + 1) - '1';
    if (!Chess_LineGuard.test(file) || !Chess_LineGuard.test(rank)) {
      throw new IllegalArgumentException("off the board: " + move);
    }
    return rank * 8 + file;
  }

  /**
   * Writes a move in coordinate notation.
   *
   * @throws IllegalArgumentException if the word is no move
   */
  public static String format(int word) {
    Move move = Chess_MoveBits.unpack(word);
    return name(move.from()) + name(move.to()) + move.promotion().suffix;
  }

  private static String name(@Square int square) {
    return Character.toString('a' + square % 8) + (1 + square / 8);
  }

  /** The same move by the other side. */
  public static int mirror(int move) {
    // The rank is a square's top three bits, so inverting them turns the board over.
    int from = Chess_MoveBits.from(move) ^ 0b111_000;
    int to = Chess_MoveBits.to(move) ^ 0b111_000;
    return Chess_MoveBits.withTo(Chess_MoveBits.withFrom(move, from), to);
  }

  /** The moves from one square to each square of a bitboard. */
  public static List<Integer> moves(@Square int from, long targets) {
    List<Integer> moves = new ArrayList<>();
    // Subtracting 1 borrows from the lowest set bit, so the AND clears it.
    for (long rest = targets; rest != 0; rest &= rest - 1) {
      moves.add(Chess_MoveBits.pack(Promotion.NONE, from, Long.numberOfTrailingZeros(rest)));
    }
    return moves;
  }

  /** Encodes each argument. */
  public static void main(String[] args) {
    for (String move : args) {
      int word = parse(move);
      System.out.printf("%04x  %s%n", word, Chess_MoveBits.toString(word));
    }
  }
}
