package io.github.bitfacts.examples;

import io.github.bitfacts.annotations.Bits;
import io.github.bitfacts.annotations.Range;
import java.io.ByteArrayOutputStream;
import java.util.HexFormat;

/** A UTF-8 encoder and strict decoder. The byte patterns of the format are its annotations. */
public final class Utf8 {
  /** A Unicode code point. */
  @Range(from = 0, to = Character.MAX_CODE_POINT)
  public @interface CodePoint {}

  private Utf8() {}

  /** Encodes a text. Like the JDK, it writes {@code ?} for half a surrogate pair. */
  public static byte[] encode(String text) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int at = 0;
    while (at < text.length()) {
      int codePoint = text.codePointAt(at);
      write(isSurrogate(codePoint) ? '?' : codePoint, out);
      at += Character.charCount(codePoint);
    }
    return out.toByteArray();
  }

  private static void write(@CodePoint int codePoint, ByteArrayOutputStream out) {
    if (codePoint < 0x80) {
      out.write(codePoint);
    } else if (codePoint < 0x800) {
      out.write(leadOfTwo(codePoint));
      out.write(continuation(codePoint));
    } else if (codePoint < 0x1_0000) {
      out.write(leadOfThree(codePoint));
      out.write(continuation(codePoint >> 6));
      out.write(continuation(codePoint));
    } else {
      out.write(leadOfFour(codePoint));
      out.write(continuation(codePoint >> 12));
      out.write(continuation(codePoint >> 6));
      out.write(continuation(codePoint));
    }
  }

  private static @Bits("110x_xxxx") byte leadOfTwo(@Range(from = 0x80, to = 0x7FF) int codePoint) {
    return (byte) (0xC0 | (codePoint >> 6));
  }

  private static @Bits("1110_xxxx") byte leadOfThree(
      @Range(from = 0x800, to = 0xFFFF) int codePoint) {
    return (byte) (0xE0 | (codePoint >> 12));
  }

  private static @Bits("1111_0xxx") byte leadOfFour(@CodePoint int codePoint) {
    return (byte) (0xF0 | (codePoint >> 18));
  }

  private static @Bits("10xx_xxxx") byte continuation(int lowSixBits) {
    return (byte) (0x80 | (lowSixBits & 0x3F));
  }

  /**
   * Decodes a text.
   *
   * @throws IllegalArgumentException if the bytes are not well-formed UTF-8
   */
  public static String decode(byte[] bytes) {
    StringBuilder text = new StringBuilder();
    int at = 0;
    while (at < bytes.length) {
      int codePoint = read(bytes, at);
      text.appendCodePoint(codePoint);
      at += encodedLength(codePoint);
    }
    return text.toString();
  }

  /** How many bytes encode a code point. */
  public static @Range(from = 1, to = 4) int encodedLength(@CodePoint int codePoint) {
    return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x1_0000 ? 3 : 4;
  }

  private static @CodePoint int read(byte[] bytes, int at) {
    int lead = bytes[at] & 0xFF;
    if (lead < 0x80) {
      return lead;
    }
    // A lead byte starts with as many ones as its sequence has bytes.
    int length = Integer.numberOfLeadingZeros(~lead << 24);
    if (length < 2 || length > 4 || length > bytes.length - at) {
      throw malformed(at);
    }
    int codePoint = lead & (0x7F >> length);
    for (int i = 1; i < length; i++) {
      byte next = bytes[at + i];
      if ((next & 0xC0) != 0x80) {
        throw malformed(at);
      }
      codePoint = (codePoint << 6) | payload(next);
    }
    if (!Character.isValidCodePoint(codePoint)
        || isSurrogate(codePoint)
        || encodedLength(codePoint) != length) {
      throw malformed(at);
    }
    return codePoint;
  }

  private static @Bits("xx_xxxx") int payload(@Bits("10xx_xxxx") byte continuation) {
    return continuation & 0x3F;
  }

  private static boolean isSurrogate(int codePoint) {
    return codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
  }

  private static IllegalArgumentException malformed(int at) {
    return new IllegalArgumentException("malformed UTF-8 at byte " + at);
  }

  /** Prints the encoding of each argument. */
  public static void main(String[] args) {
    for (String text : args) {
      System.out.println(HexFormat.ofDelimiter(" ").formatHex(encode(text)));
    }
  }
}
