package io.github.bitfacts.benchmarks.build;

import java.util.Locale;

/** A kind of long method: one piece, repeated, with a fact to prove in each repetition. */
enum Shape {
  STRAIGHT("int v# = (x * # + y) & 0xFF; y = use(v#) + x;"),
  IFS("if ((x ^ y) > #) { y = (y + #) & 0xFF; } else { y = x >>> 24; } x += use(y);"),
  LOOPS("for (int i = 0; i < 100 + # % 100; i++) { y += use(i); }"),
  SWITCH("case #: y = use((y + #) & 0xFF); break;"),
  TRY("try { y = use((x + #) & 0xFF); } catch (RuntimeException e) { y = use(x >>> 24); }");

  /** {@code #} stands for the number of the repetition. */
  private final String piece;

  Shape(String piece) {
    this.piece = piece;
  }

  String source(int repetitions) {
    StringBuilder body = new StringBuilder();
    for (int number = 1; number <= repetitions; number++) {
      body.append(piece.replace("#", String.valueOf(number))).append('\n');
    }
    return """
    import io.github.bitfacts.annotations.Range;

    abstract class Subject {
      abstract int use(@Range(from = 0, to = 255) int value);

      int method(int x, int y) {
        %s
        return y;
      }
    }
    """
        .formatted(this == SWITCH ? "switch (x) {" + body + "}" : body);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
