import io.github.bitfacts.annotations.Range;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.Reader;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;

/** Which methods a row of the JDK's table reaches, and which only share its name. */
class LibraryRows {
  int field;

  static class Scribbler extends ByteArrayOutputStream {
    @Override
    public void write(byte[] bytes) {
      bytes[0] = 0;
    }
  }

  abstract static class Overloader extends Reader {
    abstract int read(byte[] bytes);
  }

  enum Pair {
    LEFT,
    RIGHT;

    static int[] values(int count) {
      return new int[count];
    }
  }

  void onlyTheJdksOverridesRead(
      @Range(from = 1, to = 8) byte[] bytes, PrintStream out, Scribbler scribbler)
      throws IOException {
    out.write(bytes);
    scribbler.write(bytes); // error: unproven
  }

  void aKeyGoesToTheComparator(
      @Range(from = 1, to = 8) byte[] bytes, Object[] keys, Comparator<Object> order) {
    Arrays.binarySearch(bytes, (byte) 1);
    Arrays.binarySearch(keys, bytes, order); // error: unproven
  }

  void anArraysOwnEqualsOnlyReads(@Range(from = 1, to = 8) int[] widths, int[] array, Object any) {
    array.equals(widths);
    any.equals(widths); // error: unproven
  }

  void everyOverrideHasTheResult(Scribbler scribbler, Overloader reader) throws IOException {
    @Range(from = 0) int size = scribbler.size();
    @Range(from = -1) int chars = reader.read(new char[1]);
    @Range(from = -1) int bytes = reader.read(new byte[1]); // error: unproven
  }

  void onlyAnEnumsOwnValuesAreItsConstants() {
    @Range(from = 2, to = 2) int constants = Pair.values().length;
    @Range(from = 2, to = 2) int others = Pair.values(3).length; // error: violated
  }

  void harmless(StringBuilder builder, int[] array) {
    field = 1;
    builder.append(1).length();
    Objects.requireNonNull(array.clone());
    @Range(from = 1, to = 1) int kept = field;
  }

  void aBufferTakesALock(StringBuffer buffer) {
    field = 1;
    buffer.append(1);
    @Range(from = 1, to = 1) int lost = field; // error: unproven
  }

  void aClosedClassCallsBack(StringBuilder builder, CharSequence text) {
    field = 1;
    builder.append(text);
    @Range(from = 1, to = 1) int lost = field; // error: unproven
  }

  void javacNamesTheClassOfArraysArrayToo(Array array) {
    field = 1;
    array.clone();
    @Range(from = 1, to = 1) int lost = field; // error: unproven
  }
}

class Array {
  @Override
  public int[] clone() {
    return new int[1];
  }
}
