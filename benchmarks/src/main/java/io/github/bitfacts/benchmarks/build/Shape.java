package io.github.bitfacts.benchmarks.build;

import java.util.Locale;

/** A kind of long method or large class: one piece, repeated, with a fact to prove each time. */
enum Shape {
  STRAIGHT("int v# = (x * # + y) & 0xFF; y = use(v#) + x;"),
  IFS("if ((x ^ y) > #) { y = (y + #) & 0xFF; } else { y = x >>> 24; } x += use(y);"),
  LOOPS("for (int i = 0; i < 100 + # % 100; i++) { y += use(i); }"),
  SWITCH("case #: y = use((y + #) & 0xFF); break;"),
  TRY("try { y = use((x + #) & 0xFF); } catch (RuntimeException e) { y = use(x >>> 24); }"),
  HELPERS("y = help#(x >>> 24 + # % 7) + y;", "private int help#(int v) { return use(v) & v; }"),
  CHAIN("", "private void link#(int v) { use(v); link@(v ^ # % 200); }"),
  FIELDS(
      "y += use(count# + copy#);",
      "private int count#, copy#; void step#() { if (++count# == 100) count# = 0; copy# = count# + copy$ & 127; }"),
  SHARED("", "void add#() { shared = Math.min(shared + # % 7, 255); use(shared); }");

  /**
   * {@code #} stands for the number of the repetition, {@code @} for the next, {@code $} the last.
   */
  private final String statement;

  private final String members;

  Shape(String statement) {
    this(statement, "");
  }

  Shape(String statement, String members) {
    this.statement = statement;
    this.members = members;
  }

  String source(int repetitions) {
    String body = repeat(statement, repetitions);
    return """
    import io.github.bitfacts.annotations.Range;

    abstract class Subject {
      abstract int use(@Range(from = 0, to = 255) int value);

      int method(int x, int y) {
        %s
        return y;
      }
      private int shared, copy0;
      void start(int x) { copy0 = x & 1; link1(x & 255); }
      private void link%s(int v) {}
      %s
    }
    """
        .formatted(
            this == SWITCH ? "switch (x) {" + body + "}" : body,
            this == CHAIN ? repetitions + 1 : 1,
            repeat(members, repetitions));
  }

  private static String repeat(String piece, int repetitions) {
    StringBuilder text = new StringBuilder();
    for (int number = 1; number <= repetitions; number++) {
      text.append(
              piece
                  .replace("#", String.valueOf(number))
                  .replace("@", String.valueOf(number + 1))
                  .replace("$", String.valueOf(number - 1)))
          .append('\n');
    }
    return text.toString();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
