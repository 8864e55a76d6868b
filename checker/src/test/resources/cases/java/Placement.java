import io.github.bitfacts.annotations.*;

import java.lang.annotation.*;
import java.util.List;

class Placement {
  @Range(from = 0, to = 300) @interface Wide {}
  @Wide @Bits("...0") @interface EvenWide {}
  @Range(from = 9, to = 0) @interface Broken {} // error: invalid
  @Range(from = 0) @Retention(RetentionPolicy.SOURCE) @interface Forgotten {} // error: invalid
  @Range(from = 0) @Target(ElementType.TYPE_USE) @interface OnlyOnTypes {}
  @Range(from = 0) @Target(ElementType.FIELD) @interface OnlyOnFields {}
  @Range(from = 0) @Cycle @interface Cycle {}

  @EvenWide int nested = 300;
  @EvenWide int nestedOdd = 1; // error: violated
  @Wide byte tooNarrow; // error: invalid
  @Broken int reportedOnlyAtItsDeclaration;
  @OnlyOnTypes int invisibleInClassFiles; // error: invalid
  @Cycle int cycle = -1; // error: violated
  record Component(@OnlyOnFields int n) {} // error: invalid
  record BadComponent(@Bits("2") int n) { BadComponent {} } // error: invalid

  @Range(from = 0) @Range(multipleOf = 3) int repeated = 3;
  @Range(from = 0) @Range(multipleOf = 3) int repeatedBroken = -3; // error: violated
  @Range.List({@Range(from = 0), @Range(to = 5)}) int container = 6; // error: violated
  @Range(from = 1) @Range(to = 0) int repeatedContradiction; // error: invalid
  @Bits("2") int one, two; // error: invalid
  @Range(to = -1L, unsigned = true) long allUnsigned = -5;
  @Range(from = Long.MIN_VALUE, unsigned = true) long upperHalf = 5; // error: violated
  @Range(to = 0xFFFF_FFFF, unsigned = true) int needsASuffix; // error: invalid
  @Range(from = -1) char negativeChar; // error: invalid
  @Range(multipleOf = 1000) byte onlyZero = 0;
  @Range(multipleOf = 3) char unsignedByNature = 65535;
  @Bits("0x10") int looksLikeHex = 6;
  @Bits("0xFF") int hex; // error: invalid
  @Bits("...") int onlyDots; // error: invalid
  @Bits("1...") int lateDots; // error: invalid

  @Range(from = 0) boolean flag; // error: invalid
  @Range(from = 0) Number number; // error: invalid
  @Range(from = 0) List<Integer> list; // error: invalid
  @Wide void nothing() {} // error: invalid
  @Range(from = 0) Placement() {} // error: invalid
  @Range(from = 0) class Type {} // error: invalid
  <@Range(from = 0) T> void parameter() {} // error: invalid
  void receiver(@Range(from = 0) Placement this) {} // error: invalid
  int @Range(from = 0) [] dimension; // error: invalid
  java.lang.@Range(from = 0) Integer qualified; // error: invalid
  int cast(int n) { return (@Range(from = 0) int) n; } // error: invalid
  Object creation = new @Range(from = 0) int[1]; // error: invalid
  @interface Element { @Range(from = 0) int value(); } // error: invalid
  @interface Holder { Range value(); }
  @Holder(@Range(from = 0)) int asAValue; // error: invalid
  @Reveal String text; // error: invalid
  @Tests(Wide.class) int notBoolean(int v) { return v; } // error: invalid
  @Tests(Deprecated.class) boolean notAFact(int v) { return true; } // error: invalid
  @Tests(Wide.class) boolean wrongType(byte v) { return true; } // error: invalid
  @interface Constants { @Range(from = 0) int BAD = Integer.parseInt("-1"); } // error

  @Range(from = 0) @Target(ElementType.RECORD_COMPONENT) @interface OnlyOnComponents {}
  @Range(from = 0) @Target(ElementType.METHOD) @interface OnlyOnMethods {}
  @Range(from = 0) @Target(ElementType.PARAMETER) @interface OnlyOnParameters {}
  @Range(from = 0) @Target({ElementType.FIELD, ElementType.PARAMETER}) @interface Stored {}
  record OnItsComponent(@OnlyOnComponents int n) {} // error: invalid
  record OnItsType(@OnlyOnTypes int n) {} // error: invalid
  record OnNoAccessor(@OnlyOnMethods int n) { public int n() { return -1; } } // error: invalid
  record OnNoParameter(@OnlyOnParameters int n) { OnNoParameter(int n) { this.n = n; } } // error: invalid
  record OnItsField(@Stored int n, @Range(from = 0) @Range(to = 5) int repeated) {}

  @Target(ElementType.METHOD) @interface NoFact {}
  void local() { record Local(@OnlyOnComponents int n) {} } // error: invalid
  record Unrelated(@NoFact @Stored int n) {}
}
