package io.github.bitfacts.checker.library;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What is known of library methods, as rows of text; docs/library.md gives their form. The rows of
 * methods whose result is computed stand in their {@link Family}, beside the code that computes it.
 *
 * <p>The text is a constant, since a cold class loader is slow to find a resource.
 */
final class Table {
  private static final String BOUNDS =
      """
      java.lang.Character
        forDigit(int,int) 0..122 TOTAL
        getNumericValue(char|int) -2.. TOTAL
        codePointAt codePointBefore(char[],int|char[],int,int) 0..0x10FFFF
        codePointAt codePointBefore(java.lang.CharSequence,int) 0..0x10FFFF
      java.lang.String
        codePointAt codePointBefore(int) 0..0x10FFFF
        codePointCount(int,int) 0..
      java.lang.StringBuilder
        indexOf lastIndexOf(java.lang.String|java.lang.String,int) -1..
      java.lang.CharSequence
        length() 0.. LENGTH
      java.util.Collection java.util.Map java.io.ByteArrayOutputStream
        size() 0.. LENGTH
      java.util.List
        indexOf lastIndexOf(java.lang.Object) -1..
      java.util.BitSet
        nextSetBit previousSetBit(int) -1..
      java.nio.Buffer
        position limit capacity remaining() 0.. HARMLESS
      java.io.InputStream java.io.RandomAccessFile
        read() -1..255
      java.io.Reader
        read() -1..65535
      java.io.DataInput
        readUnsignedByte() 0..255
        readUnsignedShort() 0..65535
      """;

  private static final String PROPERTIES =
      """
      java.lang.Byte java.lang.Short java.lang.Character java.lang.Integer java.lang.Long
        *(*) CLOSED
      java.lang.Float java.lang.Double java.lang.Boolean java.lang.Math java.lang.StrictMath
        *(*) CLOSED
      java.lang.String java.lang.StringBuilder java.lang.AbstractStringBuilder java.util.Arrays
        *(*) CLOSED
      java.lang.Object java.lang.Enum java.lang.Record
        <init>(*) CLOSED
      java.lang.Integer java.lang.Long
        toHexString toBinaryString(int|long) TOTAL
      java.lang.Appendable java.lang.StringBuilder java.lang.StringBuffer
        append(boolean|char|int|long) TOTAL
      java.io.PrintStream java.io.PrintWriter
        print println(boolean|char|int|long) TOTAL
      java.io.File java.io.RandomAccessFile java.util.BitSet
        length() LENGTH
      java.io.DataOutputStream java.io.CharArrayWriter java.util.BitSet java.util.zip.ZipFile
        size() LENGTH
      java.nio.file.Files java.nio.channels.SeekableByteChannel
        size(*) LENGTH
      """;

  private static final String ARRAYS =
      """
      []
        clone() CLONE HARMLESS
      enum
        values() CONSTANTS
      java.lang.System
        arraycopy(*) ARRAYCOPY HARMLESS
      java.util.Objects
        requireNonNull(*) RETURNS
        requireNonNull(java.lang.Object) HARMLESS
      java.util.Arrays
        toString deepToString hashCode deepHashCode equals deepEquals(*) INSPECTS
        compare compareUnsigned mismatch stream(*) READS
        binarySearch(*) SEARCHES
        copyOf copyOfRange(*) COPY_OF
        sort parallelSort(*) SORT
        fill(*) FILL
      java.lang.String
        toCharArray() CHARACTERS
        <init> valueOf copyValueOf(*) READS
      java.lang.StringBuilder java.lang.StringBuffer
        append insert(*) READS
      java.io.OutputStream java.io.DataOutput java.io.Writer java.nio.file.Files
        write(*) READS
      java.io.ByteArrayOutputStream java.io.PrintStream
        writeBytes(*) READS
      java.io.PrintStream java.io.PrintWriter
        print println(*) READS
      java.nio.ByteBuffer java.nio.CharBuffer java.nio.ShortBuffer java.nio.IntBuffer
        put(*) READS
      java.nio.LongBuffer
        put(*) READS
      java.security.MessageDigest java.util.zip.Checksum
        update(*) READS
      java.security.MessageDigest
        isEqual(*) READS
      java.util.Base64.Encoder
        encodeToString(*) READS
      java.util.BitSet
        valueOf(*) READS
      java.util.HexFormat
        formatHex(*) READS
      java.util.stream.IntStream java.util.stream.LongStream
        of(*) READS
      """;

  static final List<Row> ROWS = read();
  private static final Map<String, List<Row>> BY_OWNER = index();

  private Table() {}

  private static List<Row> read() {
    List<Row> rows = Row.parse(BOUNDS + PROPERTIES + ARRAYS, null);
    for (Family family : Family.values()) {
      rows.addAll(Row.parse(family.rows, family));
    }
    return List.copyOf(rows);
  }

  private static Map<String, List<Row>> index() {
    Map<String, List<Row>> byOwner = new HashMap<>();
    for (Row row : ROWS) {
      for (String owner : row.owners()) {
        List<Row> rows = byOwner.getOrDefault(owner, new ArrayList<>());
        rows.add(row);
        byOwner.put(owner, rows);
      }
    }
    return byOwner;
  }

  /** The rows under this very class, without those that it inherits. */
  static List<Row> rowsOf(String owner) {
    return BY_OWNER.getOrDefault(owner, List.of());
  }
}
