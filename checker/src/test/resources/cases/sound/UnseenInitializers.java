import io.github.bitfacts.annotations.Range;

/** Code that initializes a class without naming it, and code that names one without doing so. */
class UnseenInitializers {
  static int made;

  static class Loud {
    static final String NAME = "loud";
    static final double SCALE = 1.5;
    static int ready = made = 100;
  }

  interface Task {
    int ID = made = 100;

    void run();

    default void twice() {}
  }

  interface Subtask extends Task {}

  interface Bare {
    int ID = made = 100;

    void run();
  }

  static class MakesATask {
    static Task task = () -> {};
  }

  enum Side { LEFT }

  enum Counted {
    ONE;

    Counted() { made = 100; }
  }

  static void other(Counted counted) { switch (counted) { case ONE: } }

  static @Range(from = 0, to = 9) int constantsAreInlined() {
    String name = Loud.NAME;
    double scale = Loud.SCALE;
    made = 0;
    int ready = Loud.ready;
    return made; // error: unproven
  }

  static @Range(from = 0, to = 9) int onlyOnce() {
    int ready = Loud.ready;
    made = 0;
    ready = Loud.ready;
    return made;
  }

  static @Range(from = 0, to = 9) int reference() { made = 0; Task t = System::gc; return made; } // error: unproven
  static @Range(from = 0, to = 9) int parent() { made = 0; Subtask t = () -> {}; return made; } // error: unproven
  static @Range(from = 0, to = 9) int indirect() { made = 0; Object t = MakesATask.task; return made; } // error: unproven
  static @Range(from = 0, to = 9) int noDefault() { made = 0; Bare b = () -> {}; return made; }
  static @Range(from = 0, to = 9) int nothingToRun() { made = 0; Listener l = () -> {}; return made; }

  static @Range(from = 0, to = 9) int afterTheTable(Side side) {
    made = 0;
    switch (side) { case LEFT: }
    return made; // error: unproven
  }

  static @Range(from = 0, to = 9) int ownEnumHasBegun(Counted counted) {
    made = 0;
    switch (counted) { case ONE: }
    return made;
  }
}

interface Listener {
  int VERSION = 1;

  void heard();

  default void twice() {}
}
