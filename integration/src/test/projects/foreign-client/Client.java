import org.checkerframework.checker.index.qual.NonNegative;
import org.jetbrains.annotations.Range;

class Client {
  void fields(Library library) {
    library.jetBrains = library.checkerFramework;
    library.checkerFramework = library.androidX;
    library.androidX = library.jetBrains;
    library.jetBrains = 10; // error: violated
    library.checkerFramework = 10; // error: violated
    library.androidX = 10; // error: violated
    library.any = -1;
  }

  void parameters(Library library) {
    library.jetBrains("", 9, 10);
    library.jetBrains("", 10, 9); // error: violated
    library.checkerFramework(10, Integer.MIN_VALUE);
    library.checkerFramework(0, 10); // error: violated
    library.androidX(Long.MAX_VALUE);
    library.androidX(0); // error: violated
    library.signs(0, 1L);
    library.signs(-1, 1L); // error: violated
    library.signs(0, 0L); // error: violated
  }

  void results(Library library) {
    @Range(from = 0, to = 9) int digit = library.digit(1);
    @Range(from = 1, to = 9) int notZero = library.digit(1); // error: unproven
    @NonNegative int any = library.anyResult(1); // error: unproven
  }

  void arrays(Library library) {
    library.sizes[0] = library.table()[0];
    library.sizes[0] = -1; // error: violated
  }

  void constructors(Library library, Library.Pair pair) {
    library.new Inner(pair.digit(), 10);
    library.new Inner(10, 9); // error: violated
    new Library.Pair(9, 10);
    new Library.Pair(10, 9); // error: violated
  }

  void rangesCutToTheirTypes(Library library) {
    @NonNegative int size = library.size((byte) 127);
    library.size((byte) -2); // error: violated
    library.character((char) 0);
    library.character((char) 0xFFFF); // error: violated
  }
}
