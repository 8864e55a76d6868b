package io.github.bitfacts.checker.library;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is known of library methods, as rows of text; docs/library.md gives their form. The rows of
 * methods whose result is computed stand in their {@link Family}, beside the code that computes it.
 *
 * <p>The text is a constant, since a cold class loader is slow to find a resource. A build uses few
 * of the classes, so only the headings are read at the start.
 */
final class Table {
  private static final String ROWS =
      """
      []
        clone() CLONE HARMLESS
      enum
        values() CONSTANTS
      java.awt.Color
        getRed getGreen getBlue getAlpha() 0..255
        getTransparency() 1..3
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
        codePointOf(java.lang.String) 0..0x10FFFF
        codePointCount offsetByCodePoints(*) 0..
        toChars(int,char[],int) 1..2
        getType(char|int) 0..30 TOTAL
        getDirectionality(char|int) -1.. TOTAL
      java.lang.Math java.lang.StrictMath java.lang.AbstractStringBuilder
        *(*) CLOSED
      java.lang.Object java.lang.Enum java.lang.Record
        <init>(*) CLOSED
      java.lang.String
        *(*) CLOSED
        codePointAt codePointBefore(int) 0..0x10FFFF STABLE
        codePointCount offsetByCodePoints(int,int) 0.. STABLE
        hashCode isBlank trim strip() STABLE
        compareTo startsWith endsWith(java.lang.String) STABLE
        substring(int|int,int) STABLE
        toCharArray() CHARACTERS
        <init> valueOf copyValueOf(*) READS
      java.lang.StringBuilder
        *(*) CLOSED
      java.lang.AbstractStringBuilder
        indexOf lastIndexOf(java.lang.String|java.lang.String,int) -1..
        codePointAt codePointBefore(int) 0..0x10FFFF
        codePointCount offsetByCodePoints(int,int) 0..
        capacity() 0..
      java.lang.StringBuilder java.lang.StringBuffer
        append insert(*) READS
      java.lang.Appendable java.lang.StringBuilder java.lang.StringBuffer
        append(boolean|char|int|long) TOTAL
      java.lang.CharSequence
        length() 0.. LENGTH
      java.lang.Readable
        read(java.nio.CharBuffer) -1..
      java.lang.Runtime
        getRuntime() HARMLESS
        availableProcessors() 1.. HARMLESS
        freeMemory totalMemory maxMemory() 0.. HARMLESS
      java.lang.Runtime.Version
        feature() 1.. HARMLESS STABLE
        interim update patch() 0.. HARMLESS STABLE
      java.lang.Thread
        getPriority() 1..10
        getId() 1..
        activeCount() 0..
        enumerate(java.lang.Thread[]) 0..
      java.lang.ThreadGroup
        getMaxPriority() 1..10
        activeCount activeGroupCount() 0..
        enumerate(java.lang.Thread[]|java.lang.Thread[],boolean) 0..
        enumerate(java.lang.ThreadGroup[]|java.lang.ThreadGroup[],boolean) 0..
      java.lang.invoke.MethodType
        parameterCount() 0..255 HARMLESS STABLE
      java.lang.constant.MethodTypeDesc
        parameterCount() 0..
      java.lang.reflect.Executable
        getParameterCount() 0.. STABLE
      java.lang.reflect.Array
        getLength(java.lang.Object) 0.. HARMLESS LENGTH
      java.io.InputStream java.io.RandomAccessFile java.io.ObjectInput
        read() -1..255
      java.io.InputStream java.io.OutputStream java.io.Reader java.io.Writer
        <init>(*) HARMLESS
      java.io.FilterInputStream java.io.FilterOutputStream java.io.FilterReader java.io.FilterWriter
        <init>(*) HARMLESS
      java.util.AbstractCollection java.util.AbstractList java.util.AbstractSet java.util.AbstractMap
        <init>(*) HARMLESS
      java.io.ObjectInput
        read(byte[]|byte[],int,int) -1..
      java.io.FileInputStream java.io.PipedInputStream java.io.StringBufferInputStream
        available() 0..
      java.io.DataInputStream java.io.ObjectInputStream
        skipBytes(int) 0..
      java.io.BufferedReader java.io.CharArrayReader java.io.PushbackReader java.io.StringBufferInputStream
        skip(long) 0..
      java.io.Reader
        read() -1..65535
        transferTo(java.io.Writer) 0.. LENGTH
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
        length() 0.. LENGTH
      java.io.File
        getTotalSpace getFreeSpace getUsableSpace() 0..
      java.io.RandomAccessFile
        getFilePointer() 0..
      java.io.DataOutputStream java.io.CharArrayWriter java.util.zip.ZipFile
        size() 0.. LENGTH
      java.math.BigInteger java.math.BigDecimal
        signum() -1..1 STABLE
      java.math.BigInteger
        bitLength bitCount() 0.. STABLE
        getLowestSetBit() -1.. STABLE
        compareTo(java.math.BigInteger) -1..1
      java.math.BigDecimal
        precision() 1.. STABLE
        scale() STABLE
        compareTo(java.math.BigDecimal) -1..1
      java.math.MathContext
        getPrecision() 0.. HARMLESS STABLE
      java.net.InetSocketAddress
        getPort() 0..65535 HARMLESS STABLE
      java.net.Socket java.net.DatagramPacket
        getPort() 0..65535
      java.net.DatagramSocket
        getPort() -1..65535
      java.net.Socket java.net.ServerSocket java.net.DatagramSocket
        getLocalPort() -1..65535
      java.net.DatagramPacket
        getLength getOffset() 0.. LENGTH
      java.net.URI
        getPort() -1.. HARMLESS STABLE
      java.net.URL
        getPort() -1.. HARMLESS
        getDefaultPort() -1..
      java.net.URISyntaxException java.nio.file.InvalidPathException
        getIndex() -1..
      java.nio.channels.ReadableByteChannel
        read(java.nio.ByteBuffer) -1..
      java.nio.channels.WritableByteChannel
        write(java.nio.ByteBuffer) 0..
      java.nio.channels.ScatteringByteChannel
        read(java.nio.ByteBuffer[]|java.nio.ByteBuffer[],int,int) -1..
      java.nio.channels.GatheringByteChannel
        write(java.nio.ByteBuffer[]|java.nio.ByteBuffer[],int,int) 0..
      java.nio.channels.SeekableByteChannel
        position() 0..
      java.nio.channels.SeekableByteChannel java.nio.channels.AsynchronousFileChannel
        size() 0.. LENGTH
      java.nio.channels.FileChannel
        read(java.nio.ByteBuffer,long) -1..
        write(java.nio.ByteBuffer,long) 0..
        transferTo(long,long,java.nio.channels.WritableByteChannel) 0..
        transferFrom(java.nio.channels.ReadableByteChannel,long,long) 0..
      java.nio.channels.FileLock
        position size() 0.. HARMLESS STABLE
      java.nio.channels.Selector
        select(|long) 0..
        selectNow() 0..
      java.nio.charset.CoderResult
        length() 1..
      java.nio.file.Files
        size(java.nio.file.Path) 0.. LENGTH
        mismatch(java.nio.file.Path,java.nio.file.Path) -1..
      java.nio.file.Path
        getNameCount() 0.. LENGTH STABLE
      java.nio.file.attribute.BasicFileAttributes
        size() 0.. LENGTH
      java.nio.Buffer
        arrayOffset() 0..
      java.nio.ByteBuffer
        mismatch(java.nio.ByteBuffer) -1..
      java.nio.CharBuffer
        mismatch(java.nio.CharBuffer) -1..
      java.nio.ByteBuffer java.nio.CharBuffer java.nio.ShortBuffer
        put(*) READS
      java.nio.IntBuffer java.nio.LongBuffer
        put(*) READS
      java.security.MessageDigest
        update isEqual(*) READS
      java.security.DrbgParameters.Instantiation java.security.DrbgParameters.NextBytes
        getStrength() -1.. HARMLESS STABLE
      java.security.cert.CertPathValidatorException
        getIndex() -1..
      java.security.spec.ECField
        getFieldSize() 1..
      java.security.spec.PSSParameterSpec
        getSaltLength() 0..
      java.text.Bidi
        getLength getRunCount() 0..
      java.text.BreakIterator
        first last current() 0..
        previous() -1..
        next(|int) -1..
        following preceding(int) -1..
      java.text.NumberFormat
        getMinimumIntegerDigits getMaximumIntegerDigits() 0..
        getMinimumFractionDigits getMaximumFractionDigits() 0..
      java.time.LocalDate java.time.LocalDateTime java.time.OffsetDateTime java.time.ZonedDateTime
        getYear() -999999999..999999999 HARMLESS STABLE
        getMonthValue() 1..12 HARMLESS STABLE
        getDayOfMonth() 1..31 HARMLESS STABLE
        getDayOfYear() 1..366 HARMLESS STABLE
        getMonth getDayOfWeek() HARMLESS
      java.time.LocalTime java.time.LocalDateTime java.time.OffsetTime java.time.OffsetDateTime java.time.ZonedDateTime
        getHour() 0..23 HARMLESS STABLE
        getMinute getSecond() 0..59 HARMLESS STABLE
        getNano() 0..999999999 HARMLESS STABLE
      java.time.LocalDate java.time.YearMonth
        lengthOfMonth() 28..31 HARMLESS STABLE
        lengthOfYear() 365..366 HARMLESS STABLE
      java.time.LocalTime
        toSecondOfDay() 0..86399 HARMLESS STABLE
        toNanoOfDay() 0..86399999999999 HARMLESS STABLE
      java.time.Year
        getValue() -999999999..999999999 HARMLESS STABLE
        length() 365..366 HARMLESS STABLE
      java.time.YearMonth
        getYear() -999999999..999999999 HARMLESS STABLE
      java.time.YearMonth java.time.MonthDay
        getMonthValue() 1..12 HARMLESS STABLE
      java.time.MonthDay
        getDayOfMonth() 1..31 HARMLESS STABLE
      java.time.Month
        getValue() 1..12 HARMLESS STABLE
        length(boolean) 28..31 HARMLESS STABLE
        minLength() 28..31 HARMLESS STABLE
        maxLength() 29..31 HARMLESS STABLE
        firstDayOfYear(boolean) 1..336 HARMLESS STABLE
      java.time.DayOfWeek
        getValue() 1..7 HARMLESS STABLE
      java.time.Instant java.time.Duration
        getNano() 0..999999999 HARMLESS STABLE
      java.time.Instant
        getEpochSecond() -31557014167219200..31556889864403199 HARMLESS STABLE
      java.time.Duration
        getSeconds toSeconds toMinutes toHours toDays toMillis toNanos() HARMLESS STABLE
        toHoursPart() -23..23 HARMLESS STABLE
        toMinutesPart toSecondsPart() -59..59 HARMLESS STABLE
        toMillisPart() 0..999 HARMLESS STABLE
        toNanosPart() 0..999999999 HARMLESS STABLE
      java.time.Period
        getYears getMonths getDays() HARMLESS STABLE
      java.time.ZoneOffset
        getTotalSeconds() -64800..64800 HARMLESS STABLE
      java.time.chrono.IsoEra java.time.chrono.MinguoEra java.time.chrono.ThaiBuddhistEra
        getValue() 0..1 HARMLESS STABLE
      java.time.chrono.HijrahEra
        getValue() 1..1 HARMLESS STABLE
      java.time.chrono.JapaneseEra
        getValue() -1.. HARMLESS STABLE
      java.time.chrono.JapaneseDate java.time.chrono.MinguoDate java.time.chrono.ThaiBuddhistDate
        lengthOfMonth() 28..31 HARMLESS STABLE
      java.time.temporal.WeekFields
        getMinimalDaysInFirstWeek() 1..7 HARMLESS STABLE
      java.time.zone.ZoneOffsetTransitionRule
        getDayOfMonthIndicator() -28..31 HARMLESS STABLE
      java.util.Arrays
        *(*) CLOSED
        toString deepToString hashCode deepHashCode equals deepEquals(*) INSPECTS
        compare compareUnsigned stream(*) READS
        mismatch(*) -1.. READS
        binarySearch(*) SEARCHES
        copyOf copyOfRange(*) COPY_OF
        sort parallelSort(*) SORT
        fill(*) FILL
      java.util.Base64.Encoder
        encodeToString(*) READS
        encode(byte[],byte[]) 0..
      java.util.Base64.Decoder
        decode(byte[],byte[]) 0..
      java.util.BitSet
        nextSetBit previousSetBit previousClearBit(int) -1..
        length size() LENGTH
        valueOf(*) READS
      java.io.ByteArrayOutputStream
        size() 0.. LENGTH
      java.util.Collections
        indexOfSubList lastIndexOfSubList(java.util.List,java.util.List) -1..
      java.util.Currency
        getDefaultFractionDigits() -1.. HARMLESS STABLE
      java.util.Date
        getMonth() 0..11
        getDate() 1..31
        getDay() 0..6
        getHours() 0..23
        getMinutes() 0..59
        getSeconds() 0..61
      java.util.Dictionary
        size() 0.. LENGTH
      java.util.HexFormat
        formatHex(*) READS
        fromHexDigit(int) 0..15 HARMLESS
        toLowHexDigit toHighHexDigit(int) 48..102 HARMLESS TOTAL
      java.util.List
        indexOf lastIndexOf(java.lang.Object) -1..0x7FFFFFFE
      java.util.ListIterator
        nextIndex() 0..
        previousIndex() -1..
      java.util.Objects
        requireNonNull(*) RETURNS
        requireNonNull(java.lang.Object) HARMLESS
      java.util.Observable
        countObservers() 0..
      java.util.ResourceBundle.Control
        getTimeToLive(java.lang.String,java.util.Locale) -2..
      java.util.Scanner
        radix() 2..36 HARMLESS
      java.util.Stack
        search(java.lang.Object) -1..
      java.util.StringTokenizer
        countTokens() 0.. LENGTH
      java.util.Timer
        purge() 0..
      java.util.UUID
        version() 0..15 HARMLESS STABLE
        variant() 0..7 HARMLESS STABLE
        clockSequence() 0..0x3FFF HARMLESS STABLE
        node() 0..0xFFFFFFFFFFFF HARMLESS STABLE
        timestamp() 0..0xFFFFFFFFFFFFFFF HARMLESS STABLE
        getMostSignificantBits getLeastSignificantBits() HARMLESS STABLE
        compareTo(java.util.UUID) -1..1 HARMLESS
      java.util.Vector
        capacity() 0..
      java.util.Vector java.util.concurrent.CopyOnWriteArrayList
        indexOf lastIndexOf(java.lang.Object,int) -1..
      java.util.concurrent.CopyOnWriteArrayList
        addAllAbsent(java.util.Collection) 0..
      java.util.concurrent.BlockingQueue
        remainingCapacity() 0..
        drainTo(java.util.Collection,int) 0..
      java.util.concurrent.TransferQueue
        getWaitingConsumerCount() 0..
      java.util.concurrent.ConcurrentHashMap
        mappingCount() 0.. LENGTH
      java.util.concurrent.CountDownLatch
        getCount() 0..
      java.util.concurrent.CyclicBarrier
        getParties() 1..
        await getNumberWaiting() 0..
      java.util.concurrent.Phaser
        getRegisteredParties getArrivedParties getUnarrivedParties() 0..65535
      java.util.concurrent.ForkJoinPool
        getParallelism getCommonPoolParallelism() 1..
      java.util.concurrent.ThreadPoolExecutor
        getMaximumPoolSize() 1..
        getCorePoolSize getPoolSize getLargestPoolSize getActiveCount() 0..
        getTaskCount getCompletedTaskCount() 0..
      java.util.concurrent.atomic.AtomicIntegerArray java.util.concurrent.atomic.AtomicLongArray java.util.concurrent.atomic.AtomicReferenceArray
        length() 0.. HARMLESS STABLE LENGTH
      java.util.concurrent.Semaphore java.util.concurrent.locks.ReentrantLock java.util.concurrent.locks.ReentrantReadWriteLock
        getQueueLength() 0..
      java.util.concurrent.locks.ReentrantLock
        getHoldCount() 0..
      java.util.concurrent.locks.ReentrantReadWriteLock
        getReadLockCount getReadHoldCount getWriteHoldCount() 0..
      java.util.regex.MatchResult
        start end groupCount() 0..
        start end(int) -1..
      java.util.regex.Matcher
        start end(|int) HARMLESS
        start end(java.lang.String) -1.. HARMLESS
        groupCount() HARMLESS
        regionStart regionEnd() 0.. HARMLESS
      java.util.stream.Stream java.util.stream.IntStream java.util.stream.LongStream java.util.stream.DoubleStream
        count() 0.. LENGTH
      java.util.stream.IntStream java.util.stream.LongStream
        of(*) READS
      java.util.zip.Checksum
        update(*) READS
      java.util.zip.CRC32 java.util.zip.CRC32C java.util.zip.Adler32
        getValue() 0..0xFFFFFFFF
      java.util.zip.CRC32C
        getValue() HARMLESS
      java.util.zip.Deflater
        deflate(byte[]|byte[],int,int|byte[],int,int,int|java.nio.ByteBuffer|java.nio.ByteBuffer,int) 0..
      java.util.zip.Inflater
        inflate(byte[]|byte[],int,int|java.nio.ByteBuffer) 0..
        getRemaining() 0..
      java.util.zip.Deflater java.util.zip.Inflater
        getBytesRead getBytesWritten() 0.. LENGTH
      java.util.zip.CheckedInputStream java.util.zip.DeflaterInputStream java.util.zip.InflaterInputStream
        skip(long) 0..
      java.util.zip.DeflaterInputStream java.util.zip.ZipInputStream
        available() 0..1
      java.util.zip.ZipEntry
        getCrc() -1..0xFFFFFFFF
        getMethod() -1..
      javax.crypto.spec.GCMParameterSpec
        getTLen() 0..
      javax.net.ssl.SSLEngineResult
        bytesConsumed bytesProduced() 0..
      javax.net.ssl.SSLParameters
        getMaximumPacketSize() 0..
      """;

  /** The rows under one line of classes: a stretch of a text that is not yet parsed. */
  private record Section(String text, int start, int end, @Nullable Family family) {}

  private static final Map<String, List<Section>> SECTIONS = index();

  private Table() {}

  static Set<String> owners() {
    return SECTIONS.keySet();
  }

  /** Parses a class's own rows, without those that it inherits. */
  static List<Row> rowsOf(String owner) {
    List<Row> rows = new ArrayList<>();
    for (Section section : SECTIONS.getOrDefault(owner, List.of())) {
      rows.addAll(Row.parse(section.text.substring(section.start, section.end), section.family));
    }
    return rows;
  }

  private static Map<String, List<Section>> index() {
    Map<String, List<Section>> sections = new HashMap<>();
    index(ROWS, null, sections);
    for (Family family : Family.values()) {
      index(family.rows, family, sections);
    }
    return Collections.unmodifiableMap(sections);
  }

  private static void index(
      String text, @Nullable Family family, Map<String, List<Section>> sections) {
    int start = 0;
    while (start < text.length()) {
      int endOfHeading = text.indexOf('\n', start);
      int end = endOfHeading + 1;
      while (text.startsWith(" ", end)) {
        end = text.indexOf('\n', end) + 1;
      }
      for (String owner : text.substring(start, endOfHeading).split(" ", -1)) {
        List<Section> owned = sections.getOrDefault(owner, new ArrayList<>());
        owned.add(new Section(text, start, end, family));
        sections.put(owner, owned);
      }
      start = end;
    }
  }
}
