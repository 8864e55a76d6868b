import io.github.bitfacts.annotations.Range;

/** After a failed check, a later one is reported only if the real value fails it too. */
class OneMistake {
  static void digit(@Range(from = 0, to = 9) int d) {}

  static void fitsTheFact(int n) {
    @Range(from = 0, to = 9) int d = n; // error: unproven
    digit(d);
  }

  static void fitsTheValue(int n) {
    @Range(from = 100, to = 200) int d = n & 7; // error: violated
    digit(d);
    digit(d + 2);
  }

  static void fitsNeither(int n) {
    @Range(from = 100, to = 200) int d = n & 7; // error: violated
    digit(d + 3); // error
  }

  static void operandIsUnchanged(int n) {
    digit(n); // error: unproven
    digit(n); // error: unproven
  }
}
