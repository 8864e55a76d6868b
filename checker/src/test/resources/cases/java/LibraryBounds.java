import io.github.bitfacts.annotations.*;
import java.awt.Color;
import java.io.*;
import java.math.*;
import java.nio.ByteBuffer;
import java.nio.channels.*;
import java.time.*;
import java.util.*;
import java.util.regex.Matcher;
import java.util.zip.*;

class LibraryBounds {
  @Bits("xxxx_xxxx_xxxx_xxxx") int dosTime(LocalTime t) { return t.getHour() << 11 | t.getMinute() << 5 | t.getSecond() / 2; }
  @Bits("xxxx") int hour(ZonedDateTime t) { return t.getHour(); } // error: unproven
  @Range(from = -59, to = 59) int minutes(Duration d) { return d.toMinutesPart(); }
  @Range(from = 0, to = 59) int minutesBack(Duration d) { return d.toMinutesPart(); } // error: unproven
  @Range(from = 0, to = 0xFFFFFF) int rgb(Color c) { return c.getRed() << 16 | c.getGreen() << 8 | c.getBlue(); }
  @Range(from = 0) int argb(Color c) { return c.getAlpha() << 24; } // error: unproven
  @Range(from = 0) int bits(BigInteger n) { return n.bitLength(); }
  @Range(from = 0) int lowest(BigInteger n) { return n.getLowestSetBit(); } // error: unproven
  @Range(from = 0, to = 0xFFFF_FFFFL) long crc(CRC32 sum) { return sum.getValue(); }
  @Range(from = 0) long anySum(Checksum sum) { return sum.getValue(); } // error: unproven
  @Range(from = 0) int cardinality(BitSet set) { return set.cardinality(); } // error: unproven
  @Range(from = 0) int availableInFile(FileInputStream in) throws IOException { return in.available(); }
  @Range(from = 0) int available(InputStream in) throws IOException { return in.available(); } // error: unproven

  // A row of a supertype, even of one that is not public.
  @Range(from = 0) int start(Matcher m) { return m.start(); }
  @Range(from = 0) int startOfGroup(Matcher m) { return m.start(1); } // error: unproven
  @Range(from = -1) int search(StringBuilder a, StringBuffer b) { return Math.min(a.indexOf("x"), b.lastIndexOf("x", 3)); }
  @Range(from = 0) int found(StringBuffer b) { return b.indexOf("x"); } // error: unproven
  @Range(from = 0) int written(SocketChannel out, ByteBuffer b) throws IOException { return out.write(b); }
  @Range(from = 0) int read(SocketChannel in, ByteBuffer b) throws IOException { return in.read(b); } // error: unproven

  int field;

  @Range(to = 99) int afterHarmlessCalls(LocalDate d, Matcher m) {
    field = 0;
    int more = d.getDayOfMonth() + Math.min(m.end(), Runtime.getRuntime().availableProcessors() & 7);
    return field + more;
  }

  @Range(to = 99) int afterAnOverridableCall(BigInteger n) {
    field = 0;
    n.signum();
    return field; // error: unproven
  }
}
