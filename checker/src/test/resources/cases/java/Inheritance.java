import io.github.bitfacts.annotations.*;

import java.util.function.*;

class Inheritance {
  @Range(from = 0, to = 9) @interface Digit {}
  static void digit(@Digit int d) {}

  interface Low { @Range(from = 0, to = 20) int map(@Range(from = 0, to = 3) int n); }
  interface High { @Range(from = 5, to = 99) int map(@Range(from = 8, to = 9) int n); }
  interface Both extends Low, High {}

  static class Wider implements Low { public @Digit int map(@Digit int n) { return n; } }
  static class Union implements Low, High { public int map(int n) { digit(n); return 5; } }
  static class Intersection implements Low, High { public int map(int n) { return 4; } } // error: violated
  static class Reassigns implements Low { public int map(int n) { n = 100; return n / 10; } }
  static class Grandchild extends Reassigns { public int map(int n) { return n * 7; } } // error
  static int inheritedParameter(Reassigns r) { return r.map(4); } // error
  static @Range(to = 20) int inheritedResult(Reassigns r) { return r.map(3); }
  static int eitherParameter(Union u) { return u.map(3) + u.map(8); }
  static int neitherParameter(Union u) { return u.map(5); } // error

  static class Plain { public int map(int n) { return 99; } }
  static class Paired extends Plain implements Low {} // error: override
  static class Fitting { public @Digit int map(int n) { return 1; } }
  static class PairedWell extends Fitting implements Low {}
  static class Picky { public int applyAsInt(@Digit int n) { return n; } }
  static class PairedWithAny extends Picky implements IntUnaryOperator {} // error: override
  static class Generic implements Consumer<Integer> { public void accept(@Digit Integer n) {} } // error: override
  interface Default extends Low { default int map(int n) { return 21; } } // error: violated
  interface Restated extends Low { @Range(from = 0, to = 21) int map(int n); } // error: override

  static Both both = n -> n + 5;
  static Both bothTooLow = n -> n; // error
  static Low block = n -> { if (n > 1) return 21; return 0; }; // error: violated
  static Low restates = (@Range(from = 0, to = 2) int n) -> n; // error: override
  static IntConsumer narrows = (@Digit int n) -> {}; // error: override
  static Object intersection = (Low & java.io.Serializable) n -> 21; // error: violated
  static Low anonymous = new Low() { public int map(int n) { return n * 7; } }; // error

  private static int square(int n) { return n & 15; }
  static Low inferred = Inheritance::square;
  static Low modelled = Integer::bitCount;
  static Low identity = Integer::valueOf;
  static Low bound = new Wider()::map;
  static ObjIntConsumer<Wider> unbound = Wider::map; // error
  static class Made { Made(@Digit int d) {} }
  static IntFunction<Made> constructor = Made::new; // error
  static Function<Integer, Made> boxedConstructor = Made::new; // error
  static Made anonymousArgument = new Made(10) {}; // error: violated
  static Made anonymousFits = new Made(9) {};
  static class SuperCall extends Made { SuperCall(int n) { super(n); } } // error
  class Inner { Inner(@Digit int d) {} }
  static class Many { Many(@Digit int... all) {} }
  static Many anonymousVarargs = new Many(1, 10) {}; // error: violated
  static Object diamond = new java.util.Comparator<>() { public int compare(Object a, Object b) { return 0; } };
  Object qualified(Inheritance o) { return o.new Inner(10) {}; } // error: violated
  enum Constant {
    FITS(1) {},
    BREAKS(10) {}; // error: violated
    Constant(@Digit int d) {}
  }

  static void captures(int n) {
    int low = n & 7;
    Runnable nested = () -> { Runnable inner = () -> digit(low); };
    Runnable raw = () -> digit(n); // error
    if (n >= 0 && n < 10) { Runnable refined = () -> digit(n); }
    class Local { int field = low; void run() { digit(low); } class Member { void run() { digit(low + 3); } } } // error
    Object anonymous = new Object() { { digit(low); } };
  }

  interface Leveled { @Digit int level(); }
  record Fits(@Digit int level) implements Leveled {}
  record Bare(int level) implements Leveled {} // error: override
  record Loose(@Range(from = 0, to = 10) int level) implements Leveled {} // error: override
  record Compact(@Digit int level) { Compact { level++; } } // error
  record Explicit(@Digit int level) { Explicit(int level) { this.level = level; } } // error
  record Validating(@Digit int level) { Validating(int level) { this.level = Math.floorMod(level, 10); } }
  record Accessor(@Digit int level) { public int level() { return level + 1; } } // error
  record Pair(int a) { }
  static @Digit int accessorIsAField(Pair p) { return p.a() >= 0 && p.a() < 10 ? p.a() : 0; }

  @Tests(Digit.class) static boolean isDigit(int v) { return v >= 0 && v < 10; }
  @Tests(Digit.class) static boolean isDigitByParts(int v) { if (v < 0) return false; return v <= 9; }
  @Tests(Digit.class) static boolean offByOne(int v) { return v >= 0 && v <= 10; } // error
  @Tests(Digit.class) static boolean afterChange(int v) { v &= 7; return v < 10; } // error
  static @Digit int tested(int v) { return isDigit(v) ? v : 0; }
  static @Digit int testedByte(byte v) { if (!isDigit(v)) throw new Error(); return v; }
  static @Digit int testedFalse(int v) { return isDigit(v) ? 0 : v; } // error
  interface Tester { @Tests(Digit.class) boolean test(int v); }
  static Tester honest = Inheritance::isDigit;
  static Tester liar = v -> true; // error

  static @Digit Integer nullFits(boolean p) { Integer n = null; if (p) n = 5; return n; }
  static @Digit Integer nullOrTen(boolean p) { return p ? null : 10; } // error: violated
  static @Digit int nullTestKeepsBothBranches() { Integer n = null; return n == null ? 99 : 0; } // error
  static @Digit int generic(java.util.List<Integer> all) { return all.get(0); } // error
  static <T extends Integer> @Digit int bounded(T t) { return t & 7; }
  static @Digit long widened(@Digit Character c) { return c; }
  static void boxIncrement(@Digit Integer n) { n++; } // error
  static void binding(Object o) { if (o instanceof @Digit Integer n) digit(n); } // error
  static void bindingRefined(Object o, boolean p) { if (p && o instanceof Integer n && n >= 0 && n < 10) digit(n); }
  static void loopVariable(java.util.List<Integer> all) { for (@Digit int n : all) digit(n); } // error

  private static int recursive(int n) { return n == 0 ? 1 : recursive(n - 1) + 1; }
  static @Digit int recursion(int n) { return recursive(n); } // error
  int visible(int n) { return n & 7; }
  @Digit int overridableIsNotInferred(int n) { return visible(n); } // error
  private static int echo(int n) { return n; }
  static void callersDoNotCount(int n) { digit(n); } // error
  static void onlyCaller() { callersDoNotCount(1); }

  interface Hashed { @Digit int hashCode(); void run(); }
  static Hashed hashedLambda = () -> {}; // error: override
  static Hashed hashedReference = System::gc; // error: override
  record HashedImplicitly(int n) implements Hashed { public void run() {} } // error: override
  record HashedByHand(int n) implements Hashed { public void run() {} public int hashCode() { return n & 7; } }
  interface HashedAnyhow { int hashCode(); void run(); }
  static HashedAnyhow hashedAnyhow = () -> {};

  static class Around<T> { abstract class Base { abstract void put(T t); void put(@Digit Integer n) {} } }
  static class PairedByItsOuter extends Around<Integer>.Base { PairedByItsOuter(Around<Integer> a) { a.super(); } } // error: override
  static abstract class NotPaired extends Around<Long>.Base { NotPaired(Around<Long> a) { a.super(); } }

  private static int fail() { throw new IllegalStateException(); }
  static Made initializedBeforeItsArguments() { return new Made(fail()) { static { digit(10); } }; } // error: violated
}
