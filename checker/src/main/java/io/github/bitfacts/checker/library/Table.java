package io.github.bitfacts.checker.library;

import java.util.ArrayList;
import java.util.Collections;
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
  private static final String ROWS =
      """
      []
        clone() CLONE HARMLESS
      enum
        values() CONSTANTS
      java.lang.Byte java.lang.Short java.lang.Float java.lang.Double java.lang.Boolean
        *(*) CLOSED
      java.lang.Integer java.lang.Long
        *(*) CLOSED
        toHexString toBinaryString(int|long) TOTAL
      java.lang.Character
        *(*) CLOSED
        forDigit(int,int) 0..122 TOTAL
        getNumericValue(char|int) -2.. TOTAL
        codePointAt codePointBefore(char[],int|char[],int,int) 0..0x10FFFF
        codePointAt codePointBefore(java.lang.CharSequence,int) 0..0x10FFFF
      java.lang.Math java.lang.StrictMath java.lang.AbstractStringBuilder
        *(*) CLOSED
      java.lang.Object java.lang.Enum java.lang.Record
        <init>(*) CLOSED
      java.lang.String
        *(*) CLOSED
        codePointAt codePointBefore(int) 0..0x10FFFF
        codePointCount(int,int) 0..
        toCharArray() CHARACTERS
        <init> valueOf copyValueOf(*) READS
      java.lang.StringBuilder
        *(*) CLOSED
        indexOf lastIndexOf(java.lang.String|java.lang.String,int) -1..
      java.lang.StringBuilder java.lang.StringBuffer
        append insert(*) READS
      java.lang.Appendable java.lang.StringBuilder java.lang.StringBuffer
        append(boolean|char|int|long) TOTAL
      java.lang.CharSequence
        length() 0.. LENGTH
      java.lang.System
        arraycopy(*) ARRAYCOPY HARMLESS
      java.io.InputStream java.io.RandomAccessFile
        read() -1..255
      java.io.Reader
        read() -1..65535
      java.io.DataInput
        readUnsignedByte() 0..255
        readUnsignedShort() 0..65535
      java.io.OutputStream java.io.DataOutput java.io.Writer java.nio.file.Files
        write(*) READS
      java.io.ByteArrayOutputStream java.io.PrintStream
        writeBytes(*) READS
      java.io.PrintStream java.io.PrintWriter
        print println(*) READS
        print println(boolean|char|int|long) TOTAL
      java.io.File java.io.RandomAccessFile
        length() LENGTH
      java.io.DataOutputStream java.io.CharArrayWriter java.util.zip.ZipFile
        size() LENGTH
      java.nio.file.Files java.nio.channels.SeekableByteChannel
        size(*) LENGTH
      java.nio.Buffer
        position limit capacity remaining() 0.. HARMLESS
      java.nio.ByteBuffer java.nio.CharBuffer java.nio.ShortBuffer
        put(*) READS
      java.nio.IntBuffer java.nio.LongBuffer
        put(*) READS
      java.security.MessageDigest
        update isEqual(*) READS
      java.util.Arrays
        *(*) CLOSED
        toString deepToString hashCode deepHashCode equals deepEquals(*) INSPECTS
        compare compareUnsigned mismatch stream(*) READS
        binarySearch(*) SEARCHES
        copyOf copyOfRange(*) COPY_OF
        sort parallelSort(*) SORT
        fill(*) FILL
      java.util.Base64.Encoder
        encodeToString(*) READS
      java.util.BitSet
        nextSetBit previousSetBit(int) -1..
        length size() LENGTH
        valueOf(*) READS
      java.util.Collection java.util.Map java.io.ByteArrayOutputStream
        size() 0.. LENGTH
      java.util.HexFormat
        formatHex(*) READS
      java.util.List
        indexOf lastIndexOf(java.lang.Object) -1..
      java.util.Objects
        requireNonNull(*) RETURNS
        requireNonNull(java.lang.Object) HARMLESS
      java.util.stream.IntStream java.util.stream.LongStream
        of(*) READS
      java.util.zip.Checksum
        update(*) READS
      """;

  /** Under each class its own rows, without those that it inherits. */
  static final Map<String, List<Row>> BY_OWNER = read();

  private Table() {}

  private static Map<String, List<Row>> read() {
    List<Row> rows = Row.parse(ROWS, null);
    for (Family family : Family.values()) {
      rows.addAll(Row.parse(family.rows, family));
    }
    Map<String, List<Row>> byOwner = new HashMap<>();
    for (Row row : rows) {
      for (String owner : row.owners()) {
        List<Row> owned = byOwner.getOrDefault(owner, new ArrayList<>());
        owned.add(row);
        byOwner.put(owner, owned);
      }
    }
    return Collections.unmodifiableMap(byOwner);
  }
}
