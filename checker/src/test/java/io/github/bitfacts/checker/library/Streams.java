package io.github.bitfacts.checker.library;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.CharArrayReader;
import java.io.CharArrayWriter;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PushbackReader;
import java.io.StringReader;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.Checksum;
import java.util.zip.DeflaterInputStream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Samples of streams, readers and checksums, all in memory. */
record Streams(Samples samples) {

  /** Null for any other type. */
  @SuppressWarnings("deprecation")
  Object of(Class<?> type) throws IOException {
    return switch (type.getSimpleName()) {
      case "InputStream", "DataInput", "DataInputStream" -> new DataInputStream(input());
      case "ObjectInput", "ObjectInputStream" -> objects();
      case "StringBufferInputStream" -> new java.io.StringBufferInputStream(samples.text());
      case "PipedInputStream" -> piped();
      case "ByteArrayOutputStream" -> written();
      case "DataOutputStream" -> counted();
      case "Reader", "Readable" -> reader();
      case "BufferedReader" -> new BufferedReader(reader());
      case "PushbackReader" -> new PushbackReader(reader());
      case "CharArrayReader" -> new CharArrayReader(samples.text().toCharArray());
      case "Writer", "CharArrayWriter" -> new CharArrayWriter().append(samples.text());
      case "CRC32" -> updated(new CRC32());
      case "CRC32C" -> updated(new CRC32C());
      case "Adler32" -> updated(new Adler32());
      case "CheckedInputStream" -> new CheckedInputStream(input(), new CRC32());
      case "DeflaterInputStream" -> new DeflaterInputStream(input());
      case "InflaterInputStream" ->
          new InflaterInputStream(new ByteArrayInputStream(samples.deflated()));
      case "ZipInputStream" -> atFirstEntry();
      case "ZipEntry" -> entry();
      default -> null;
    };
  }

  /** One that starts past its end has a negative available(), and skips backwards. */
  private InputStream input() {
    return new ByteArrayInputStream(samples.bytes(), samples.below(2) * samples.below(6), 4);
  }

  private StringReader reader() {
    return new StringReader(samples.text());
  }

  private ObjectInputStream objects() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.write(samples.bytes());
    }
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()));
  }

  private PipedInputStream piped() throws IOException {
    PipedInputStream in = new PipedInputStream();
    try (PipedOutputStream out = new PipedOutputStream(in)) {
      out.write(samples.bytes());
    }
    return in;
  }

  private ByteArrayOutputStream written() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(samples.bytes());
    return out;
  }

  private DataOutputStream counted() throws IOException {
    DataOutputStream out = new DataOutputStream(written());
    out.write(samples.bytes());
    return out;
  }

  private Checksum updated(Checksum sum) {
    sum.update(samples.bytes());
    return sum;
  }

  private ZipInputStream atFirstEntry() throws IOException {
    ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(samples.zip()));
    in.getNextEntry();
    return in;
  }

  private ZipEntry entry() {
    ZipEntry entry = new ZipEntry("entry");
    if (samples.below(2) == 0) {
      entry.setCrc(samples.between(0, 0xFFFF_FFFFL));
      entry.setMethod(samples.below(2) * ZipEntry.DEFLATED);
    }
    return entry;
  }
}
