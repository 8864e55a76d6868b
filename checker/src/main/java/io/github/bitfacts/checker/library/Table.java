package io.github.bitfacts.checker.library;

import static io.github.bitfacts.checker.library.Effect.ANY_TIME;
import static io.github.bitfacts.checker.library.Effect.NEVER;
import static io.github.bitfacts.checker.library.Effect.WHEN_IT_THROWS;

import java.util.ArrayList;
import java.util.List;

/**
 * Which methods are modelled. To add one, name it here, give it a case in its {@link Family}'s
 * class and list it in docs/library.md; the tests then run it against the real method.
 *
 * <p>The table is plain strings, so that a cold JVM links nothing to read it.
 */
final class Table {
  private static final String BYTE = "java.lang.Byte";
  private static final String SHORT = "java.lang.Short";
  private static final String CHARACTER = "java.lang.Character";
  private static final String INTEGER = "java.lang.Integer";
  private static final String LONG = "java.lang.Long";

  private final List<Row> rows = new ArrayList<>();

  private Table() {}

  static List<Row> rows() {
    Table table = new Table();
    table.boxes();
    table.characters();
    table.arithmetic();
    table.checks();
    table.sizes();
    table.texts();
    table.input();
    table.random();
    return table.rows;
  }

  private void boxes() {
    box(BYTE, "byte");
    box(SHORT, "short");
    wordBox(INTEGER, "int");
    wordBox(LONG, "long");
    of(Family.BOXES, NEVER, BYTE, SHORT, INTEGER, LONG)
        .add("", "byteValue", "shortValue", "intValue", "longValue");
    of(Family.BOXES, NEVER, BYTE)
        .add("byte", "toUnsignedInt", "toUnsignedLong")
        .add("byte,byte", "compareUnsigned");
    of(Family.BOXES, NEVER, SHORT)
        .add("short", "toUnsignedInt", "toUnsignedLong", "reverseBytes")
        .add("short,short", "compareUnsigned");
    of(Family.BOXES, NEVER, CHARACTER).add("char", "valueOf", "reverseBytes");
    of(Family.BOXES, NEVER, INTEGER).add("int", "toUnsignedLong");
  }

  private void box(String owner, String type) {
    of(Family.BOXES, NEVER, owner)
        .add("", "hashCode")
        .add(type, "hashCode", "valueOf")
        .add(owner, "compareTo")
        .add(type + "," + type, "compare");
  }

  private void wordBox(String owner, String type) {
    box(owner, type);
    String pair = type + "," + type;
    of(Family.BOXES, NEVER, owner)
        .add(type, "bitCount", "numberOfLeadingZeros", "numberOfTrailingZeros", "signum")
        .add(type, "highestOneBit", "lowestOneBit", "reverse", "reverseBytes")
        .add(type + ",int", "rotateLeft", "rotateRight")
        .add(pair, "compareUnsigned", "compress", "expand");
    of(Family.ARITHMETIC, NEVER, owner)
        .add(pair, "min", "max", "sum", "divideUnsigned", "remainderUnsigned");
  }

  private void characters() {
    of(Family.CHARACTERS, NEVER, CHARACTER)
        .add("", "charValue")
        .add("|char", "hashCode")
        .add("char,char", "compare")
        .add(CHARACTER, "compareTo")
        .add("char,int|int,int", "digit")
        .add("int,int", "forDigit")
        .add("char|int", "getNumericValue")
        .add("int", "charCount", "highSurrogate", "lowSurrogate")
        .add("int", "isValidCodePoint", "isBmpCodePoint", "isSupplementaryCodePoint")
        .add("char", "isSurrogate", "isHighSurrogate", "isLowSurrogate")
        .add("char,char", "isSurrogatePair", "toCodePoint");
  }

  private void arithmetic() {
    of(Family.ARITHMETIC, NEVER, "java.lang.Math", "java.lang.StrictMath")
        .add("int|long", "abs", "absExact", "negateExact", "incrementExact", "decrementExact")
        .add("int,int|long,long", "min", "max", "addExact", "subtractExact")
        .add("int,int|long,long", "divideExact", "floorDivExact", "ceilDivExact")
        .add("int,int|long,int|long,long", "multiplyExact")
        .add("int,int|long,int|long,long", "floorDiv", "floorMod", "ceilDiv", "ceilMod")
        .add("int,int", "multiplyFull")
        .add("long", "toIntExact")
        .add("long,int,int|long,long,long", "clamp");
  }

  private void checks() {
    of(Family.CHECKS, NEVER, "java.util.Objects")
        .add("int,int|long,long", "checkIndex")
        .add("int,int,int|long,long,long", "checkFromToIndex", "checkFromIndexSize");
    String preconditions = "com.google.common.base.Preconditions";
    of(Family.CHECKS, NEVER, preconditions)
        .add("boolean", "checkArgument", "checkState")
        .add("int,int|int,int,java.lang.String", "checkElementIndex", "checkPositionIndex")
        .add("int,int,int", "checkPositionIndexes");
    of(Family.CHECKS, WHEN_IT_THROWS, preconditions)
        .add("boolean,*", "checkArgument", "checkState");
    String verify = "com.google.common.base.Verify";
    of(Family.CHECKS, NEVER, verify).add("boolean", "verify");
    of(Family.CHECKS, WHEN_IT_THROWS, verify).add("boolean,*", "verify");
  }

  private void sizes() {
    of(Family.QUERIES, NEVER, "java.lang.Enum").add("", "ordinal");
    of(Family.QUERIES, NEVER, "java.nio.Buffer")
        .add("", "position", "limit", "capacity", "remaining");
    of(Family.QUERIES, ANY_TIME, "java.util.Collection", "java.util.Map").add("", "size");
    of(Family.QUERIES, ANY_TIME, "java.io.ByteArrayOutputStream").add("", "size");
    of(Family.QUERIES, ANY_TIME, "java.util.List")
        .add("java.lang.Object", "indexOf", "lastIndexOf");
    of(Family.QUERIES, ANY_TIME, "java.util.BitSet").add("int", "nextSetBit", "previousSetBit");
  }

  private void texts() {
    String searches = "java.lang.String|java.lang.String,int";
    of(Family.QUERIES, NEVER, "java.lang.String")
        .add("", "length")
        .add("int", "charAt", "codePointAt", "codePointBefore")
        .add("int,int", "codePointCount")
        .add("int|int,int|" + searches, "indexOf", "lastIndexOf");
    of(Family.QUERIES, NEVER, "java.lang.StringBuilder").add(searches, "indexOf", "lastIndexOf");
    of(Family.QUERIES, ANY_TIME, "java.lang.CharSequence").add("", "length");
    of(Family.QUERIES, NEVER, CHARACTER)
        .add("char[],int|char[],int,int", "codePointAt", "codePointBefore");
    of(Family.QUERIES, ANY_TIME, CHARACTER)
        .add("java.lang.CharSequence,int", "codePointAt", "codePointBefore");
  }

  private void input() {
    of(Family.QUERIES, ANY_TIME, "java.io.InputStream", "java.io.RandomAccessFile")
        .add("|byte[]|byte[],int,int", "read");
    of(Family.QUERIES, ANY_TIME, "java.io.InputStream").add("byte[],int,int", "readNBytes");
    of(Family.CHARACTERS, ANY_TIME, "java.io.Reader").add("", "read");
    of(Family.QUERIES, ANY_TIME, "java.io.Reader").add("char[]|char[],int,int", "read");
    of(Family.QUERIES, ANY_TIME, "java.io.DataInput")
        .add("", "readUnsignedByte", "readUnsignedShort");
  }

  private void random() {
    // Before release 17 the classes have no interface in common.
    of(Family.QUERIES, ANY_TIME, "java.util.Random").add("int", "nextInt");
    of(
            Family.QUERIES,
            ANY_TIME,
            "java.util.random.RandomGenerator",
            "java.util.SplittableRandom",
            "java.util.concurrent.ThreadLocalRandom")
        .add("int|int,int", "nextInt")
        .add("long|long,long", "nextLong");
  }

  private Section of(Family family, Effect effect, String... owners) {
    return new Section(family, effect, List.of(owners));
  }

  /** Rows that differ only in their methods. */
  private final class Section {
    private final Family family;
    private final Effect effect;
    private final List<String> owners;

    Section(Family family, Effect effect, List<String> owners) {
      this.family = family;
      this.effect = effect;
      this.owners = owners;
    }

    /** Adds each name with each of the parameter lists, which are parted by {@code |}. */
    Section add(String overloads, String... names) {
      List<String> parameterLists = List.of(overloads.split("\\|", -1));
      rows.add(new Row(family, effect, owners, parameterLists, List.of(names)));
      return this;
    }
  }
}
