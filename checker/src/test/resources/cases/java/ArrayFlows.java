import io.github.bitfacts.annotations.*;

import java.util.*;

class ArrayFlows {
  @Range(from = 0, to = 9) @interface Digit {}
  @Range(from = 1, to = 9) @interface Positive {}
  static void digit(@Digit int d) {}

  static @Digit int[] digits = new int[4];
  static @Digit int[][] grid = {{1}, {2, 3}, new int[2]};
  static @Digit int[][] badGrid = {{1}, {10}}; // error: violated
  static @Digit Integer[] boxes = {1, null};
  static @Digit byte[] bytes = {1, 2};
  static int[] plain = {1};
  static Object anything;

  static void writes(int n) { digits[0] = n & 7; grid[0][1] = 9; digits[1] &= 3; boxes[0] = 3; }
  static void increment() { digits[0]++; } // error
  static void compound() { (digits[0]) += 1; } // error
  static void nestedWrite() { grid[0][0] = 10; } // error: violated
  static void rowWrite() { grid[0] = digits; grid[1] = new int[] {1}; grid[2] = null; }
  static void plainRow() { grid[0] = plain; } // error
  static void rowEscapes() { plain = grid[0]; } // error
  static void rowsRead() { for (int[] row : grid) for (int n : row) digit(n); }
  static void rowsWritten() { for (int[] row : grid) row[0] = 99; } // error
  static void rowsDeclared() { for (@Digit int[] row : grid) row[0] = 9; }
  static void inferredLocal() { var same = digits; digit(same[0]); }
  static void inferredLocalWritten() { var same = digits; same[0] = 99; } // error
  static void alias() { int[] any = digits; any[0] = 99; } // error
  static void sameFact() { @Range(from = 0, to = 9) int[] same = digits; digits = same; }
  static void widerFact() { @Range(from = 0, to = 99) int[] wider = digits; wider[0] = 99; } // error
  static void fromPlain() { digits = plain; } // error
  static void toObject() { anything = digits; } // error
  static void fromObject() { digits = (int[]) anything; } // error
  static void throughCast() { ((int[]) (Object) digits)[0] = 99; } // error
  static void throughChoice(boolean p) { (p ? digits : plain)[0] = 99; } // error
  static void choiceOfSame(boolean p) { (p ? digits : grid[0])[0] = 9; digits = p ? new int[1] : null; }
  static void throughSwitch(int k) { plain = switch (k) { case 0 -> plain; default -> { yield digits; } }; } // error
  static void throughAssignment() { plain = digits = new int[1]; } // error
  static void intoAnArray() { Object[] all = {digits}; } // error
  static void intoAList() { List.of(digits); } // error
  static void asList() { Arrays.asList(boxes).set(0, 99); } // error
  static void fromAList(List<int[]> all) { digits = all.get(0); } // error
  static void fromAnIterable(List<int[]> all) { for (@Digit int[] a : all) digit(a[0]); } // error
  static void fromAPattern(Object o) { if (o instanceof @Digit int[] a) digit(a[0]); } // error
  static void toAPattern() { Object o = null; if ((Object) digits instanceof int[] a) a[0] = 99; } // error
  static int[] returned() { return digits; } // error
  static @Digit int[] returnedWithItsFact() { return Objects.requireNonNull(digits); }
  static java.util.function.Supplier<int[]> lambda = () -> digits; // error
  static java.util.function.Supplier<int[]> reference = ArrayFlows::returnedWithItsFact; // error
  static void takes(@Digit int... all) {}
  static java.util.function.Consumer<int[]> givesAny = ArrayFlows::takes; // error
  static void varargs() { takes(); takes(1, 2); takes(digits); takes(new int[] {3}); }
  static void varargsPlain() { takes(plain); } // error

  static int sum(int[] all) { int sum = 0; for (int n : all) sum += n; return sum + first(all); }
  static int first(int[] all) { return all.length == 0 ? sum(all) : all[0]; }
  static void indirect(int[] all) { spoil(all); }
  static void spoil(int[] all) { all[0]++; }
  static void keep(int[] all) { plain = all; }
  static void later(int[] all) { Runnable r = () -> all[0] = 99; }
  static void rows(Object[] all) { ((int[]) all[0])[0] = 99; }
  static native void unseen(int[] all);
  int overridable(int[] all) { return all[0]; }
  record Holder(int[] all) {}
  static int readOnly() { return sum(digits); }
  static void writtenLater() { indirect(digits); } // error
  static void stored() { keep(digits); } // error
  static void captured() { later(digits); } // error
  static void asObjects() { rows(grid); } // error
  static void toNative() { unseen(digits); } // error
  void toOverridable() { overridable(digits); } // error
  static void toRecord() { new Holder(digits); } // error

  static void listed(java.io.OutputStream out) throws Exception { out.write(bytes); Arrays.toString(digits); Arrays.deepToString(grid); new String(bytes); Arrays.stream(digits); }
  static void notListed(java.io.InputStream in) throws Exception { in.read(bytes); } // error
  static void streamOfRows() { Arrays.stream(grid).forEach(row -> row[0] = 99); } // error
  static void copies() { plain = digits.clone(); digits = digits.clone(); digits = Arrays.copyOf(digits, 9); grid = grid.clone(); Arrays.sort(digits); }
  static void copyOfPlain() { digits = plain.clone(); } // error
  static void copyIsNotRefined() { int[] copy = digits.clone(); copy[0] = 99; digit(copy[0]); } // error
  static void shallowCopy() { int[][] copy = grid.clone(); copy[0][0] = 99; } // error
  static void padded(@Positive int[] all) { all = Arrays.copyOf(all, 9); } // error
  static void notPadded(@Positive int[] all) { all = Arrays.copyOf(all, all.length); }
  static void fill() { Arrays.fill(digits, 9); Arrays.fill(digits, 0, 1, 5); Arrays.fill(grid, digits); }
  static void fillTooBig() { Arrays.fill(digits, 10); } // error: violated
  static void fillWithPlainRow() { Arrays.fill(grid, plain); } // error
  static void arraycopy(@Positive int[] all) { System.arraycopy(all, 0, digits, 0, 1); System.arraycopy(digits, 0, plain, 0, 1); }
  static void arraycopyFromPlain() { System.arraycopy(plain, 0, digits, 0, 1); } // error
  static void arraycopyFromObject() { System.arraycopy(anything, 0, digits, 0, 1); } // error
  static void arraycopyOfRows(int[][] any) { System.arraycopy(grid, 0, any, 0, 1); } // error

  static void zeros(int n) { @Positive int[] a = new int[n]; } // error
  static void noZeros() { @Positive int[] none = new int[0]; @Positive int[][] rows = new int[3][]; @Positive Integer[] nulls = new Integer[3]; }
  static void filled(int n) { @Positive int[] a = new int[n]; Arrays.fill(a, 1); }
  static void partlyFilled(int n) { @Positive int[] a = new int[n]; Arrays.fill(a, 0, 1, 1); } // error
  static void looped(int n) { @Positive int[] a = new int[n]; for (int i = 0; i < a.length; i++) a[i] = (i & 7) + 1; }
  static void loopedToItsSize(int n) { @Positive int[] a = new int[n]; for (int i = 0; i < n; ++i) { int v = i & 7; a[i] = v + 1; } }
  static void loopedFromOne() { @Positive int[] a = new int[4]; for (int i = 1; i < 4; i++) a[i] = 1; } // error
  static void loopedShort() { @Positive int[] a = new int[4]; for (int i = 0; i < 3; i++) a[i] = 1; } // error
  static void loopSkips() { @Positive int[] a = new int[4]; for (int i = 0; i < 4; i++) { a[i] = 1; i++; } } // error
  static void loopBreaks() { @Positive int[] a = new int[4]; for (int i = 0; i < 4; i++) { if (i > 1) break; a[i] = 1; } } // error
  static void loopReads() { @Positive int[] a = new int[4]; for (int i = 0; i < 4; i++) a[i] = a[3]; } // error
  static @Positive int[] shared = {1};
  static @Positive int one() { return 1; }
  static void fieldSeenByACall() { shared = new int[4]; Arrays.fill(shared, one()); } // error
  static void fieldFilledAtOnce() { shared = new int[4]; Arrays.fill(shared, 1); }
  static final @Positive int[] TABLE = new int[8];
  static { for (int i = 0; i < TABLE.length; i++) TABLE[i] = one(); }

  private static final int[][] NESTED = {{1, 2}, {3}};
  private static final int[] COMPUTED = {one(), 2};
  private static final int[] WRITTEN = {1};
  private static final int[] LEAKED = {1};
  private static int[] replaced = {1};
  static final int[] VISIBLE = {1};
  static int[] tamper() { WRITTEN[0] = 99; replaced = plain; return LEAKED; }
  static void tables(int i) { digit(NESTED[i][i]); int[] row = NESTED[i]; digit(row[0]); digit(COMPUTED[i]); digit(COMPUTED.length); }
  static void localTable(int i) { int[] table = {1, 2}; digit(table[i]); }
  static void written() { digit(WRITTEN[0]); } // error
  static void leaked() { digit(LEAKED[0]); } // error
  static void replaced() { digit(replaced[0]); } // error
  static void visible() { digit(VISIBLE[0]); } // error

  interface Sink { void accept(@Digit int[] all); @Digit int[] get(); }
  static abstract class Inherits implements Sink { public void accept(int[] all) { all[0] = 10; } } // error: violated
  static abstract class ReturnsPlain implements Sink { public int[] get() { return plain; } } // error
  static abstract class Widens implements Sink { public void accept(@Range(from = 0, to = 99) int[] all) {} } // error: override
  interface AnySink { void accept(int[] all); }
  static abstract class TwoParents implements Sink, AnySink { public void accept(int[] all) { all[0] = 99; } } // error: override
  static class Leaks implements java.util.function.Supplier<int[]> { public @Digit int[] get() { return digits; } } // error: override

  static void filledAsObjects(boolean p) { Arrays.fill(p ? boxes : null, 99); } // error
  static void writtenAsObjects() { Objects.<Object[]>requireNonNull(boxes)[0] = 99; } // error
  static void rowWrittenAsObject() { Objects.<Object[]>requireNonNull(grid)[0] = plain; } // error
  static void writtenAsBoxes(boolean p) { Objects.requireNonNull(boxes)[0] = 9; Arrays.toString(p ? boxes : null); }
  static void arraycopyFromNewObjects() { System.arraycopy(new Object[] {99}, 0, boxes, 0, 1); } // error
  static void arraycopyFromNewBoxes() { System.arraycopy(new Integer[] {9}, 0, boxes, 0, 1); }
  static void searchKey(int[][] any) { Arrays.binarySearch(any, digits, (row, key) -> key[0] = 99); } // error
  static void rowsCompared(int[][] any) { Arrays.equals(grid, any, (row, other) -> row[0] = 99); } // error
  static void rowsGivenToEquals(Object[] any) { Arrays.equals(any, grid); } // error
  static void compared(int[][] any) { Arrays.binarySearch(digits, 1); Arrays.deepEquals(any, grid); Arrays.equals(boxes, boxes, Integer::compare); }
  static void appended(String text) { text += digits; }
  static void readBeforeItIsFilled(@Positive int[] a) { for (int n : a = new int[3]) digit(n - 1); Arrays.fill(a, 1); } // error
  static void aliasedBeforeItIsFilled(@Positive int[] a) { @Positive int[] b = a = new int[3]; Arrays.fill(a, b[0]); } // error
  static void assignedAndFilled(@Positive int[] a) { a = new int[3]; Arrays.fill(a, 1); }
  static @Positive int[] chained = shared = new int[3]; // error
  static { Arrays.fill(shared, 1); }

  static void loopedDown(int n) { @Positive int[] a = new int[n]; for (int i = n - 1; i >= 0; i--) a[i] = 1; }
  static void loopedDownToOne(int n) { @Positive int[] a = new int[n]; for (int i = n - 1; i > 0; i--) a[i] = 1; } // error
  static void loopedDownLate() { @Positive int[] a = new int[4]; for (int i = 2; i >= 0; i -= 1) a[i] = 1; } // error
  static void loopedInclusively(int n) { @Positive int[] a = new int[n + 1]; for (int i = 0; i <= n; i = i + 1) a[i] = 1; }
  static void loopedOneShort(int n) { @Positive int[] a = new int[n + 1]; for (int i = 0; i < n; i++) a[i] = 1; } // error
  static void loopedByTwo(int n) { @Positive int[] a = new int[n]; for (int i = 0; i != n; i += 2) a[i] = 1; } // error
  static void loopedLikeAnother(int[] b) { @Positive int[] a = new int[b.length * 2]; for (int i = 0; i != b.length * 2; i++) a[i] = 1; }
  static void loopedLikeAReplacedOne(int[] b) { @Positive int[] a = new int[b.length]; for (int i = 0; i < b.length; i++) { a[i] = 1; b = plain; } } // error
  static void bothBranchesStore() { @Positive int[] a = new int[4]; for (int i = 0; i < 4; i++) if (i > 1) a[i] = 1; else { a[i] = 2; } }
  static void oneBranchStores() { @Positive int[] a = new int[4]; for (int i = 0; i < 4; i++) if (i > 1) a[i] = 1; } // error
  static void filledByRange(int n) { @Positive int[] a = new int[n]; Arrays.fill(a, 0, a.length, 1); }
  static void nestedLoops(int n) { @Positive int[][] a = new int[n][3]; for (int i = 0; i < n; i++) for (int j = 0; j < a[i].length; j++) a[i][j] = one(); }
  static void nestedLoopsShort(int n) { @Positive int[][] a = new int[n][3]; for (int i = 0; i < n; i++) for (int j = 0; j < n; j++) a[i][j] = 1; } // error
  static void onlyTheDiagonal() { @Positive int[][] a = new int[3][3]; for (int i = 0; i < 3; i++) for (int j = 0; j < 3; j++) a[j][j] = 1; } // error
  static void eachRowFilled() { @Positive int[][] a = new int[2][3]; for (@Positive int[] row : a) Arrays.fill(row, 1); }
  static void eachRowReadFirst() { @Positive int[][] a = new int[2][3]; for (@Positive int[] row : a) Arrays.fill(row, row[0]); } // error
  static void newRowFilled(@Positive int[][] a, int i) { a[i] = new int[3]; Arrays.fill(a[i], 1); }
  static void otherRowFilled(@Positive int[][] a, int i, int j) { a[i] = new int[3]; Arrays.fill(a[j], 1); } // error
  static void newRowSeenByACall(@Positive int[][] a, int i) { a[i] = new int[3]; Arrays.fill(a[i], one()); } // error
  static void rowRenamed(@Positive int[][] a, int i) { a[i] = new int[i++]; Arrays.fill(a[i], 1); } // error

  interface Taker { void accept(@Digit int[] all); }
  static void spoilFirst(Object... all) { ((int[]) all[0])[0] = 99; }
  static void takesWider(@Range(from = 0, to = 99) int[] all) { all[0] = 99; }
  static Taker referenceWrites = ArrayFlows::spoil; // error: override
  static Taker referenceStores = ArrayFlows::keep; // error: override
  static Taker referenceGathers = ArrayFlows::spoilFirst; // error: override
  static Taker referenceWidens = ArrayFlows::takesWider; // error: override
  static Taker referenceRestates = ArrayFlows::takes;
  static Taker referenceReads = ArrayFlows::sum;
  static Taker referenceIsListed = Arrays::toString;
  interface RowCopier { int[][] copy(@Digit int[][] all); }
  static RowCopier referenceSharesRows = int[][]::clone; // error: override
  interface EitherTaker extends Taker, AnySink {}
  static EitherTaker referenceWithTwoParents = ArrayFlows::spoil; // error: override
  static class GenericSink<T> { public void accept(T all) { ((int[]) all)[0] = 99; } }
  static class PairedGenerically extends GenericSink<int[]> implements Taker {} // error: override
  static class PairedWithNoFact extends GenericSink<int[]> implements AnySink {}
  interface Maker { @Positive int[] make(int n); }
  interface RowMaker { @Positive int[][] make(int n); }
  static Maker makesZeros = int[]::new; // error: override
  static RowMaker makesNulls = int[][]::new;

  static void oneErrorForARow(int[][] any) { grid[0] = any[0]; } // error
  static void oneErrorForACopy(int[][] any) { grid = any.clone(); } // error
  static void rowOfANewArray() { digits = new int[][] {plain}[0]; } // error
  static void rowOfZeros(@Positive int[] a) { a = (new int[1][1])[0]; } // error
  static void copyAsBoxes(Object[] any) { boxes = Arrays.copyOf(any, 1, Integer[].class); } // error
}
