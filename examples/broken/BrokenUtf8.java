import io.github.bitfacts.annotations.Bits;
import io.github.bitfacts.annotations.Range;

/** Utf8 with three classic slips. It must not compile. */
final class BrokenUtf8 {
  /** Off by one: U+0800 needs three bytes. */
  static @Bits("110x_xxxx") byte leadOfTwo(int codePoint) {
    if (codePoint < 0x80 || codePoint > 0x800) {
      throw new IllegalArgumentException("not a two-byte code point");
    }
    return (byte) (0xC0 | (codePoint >> 6)); // error: unproven
  }

  /** This is the marker of a lead byte. */
  static @Bits("10xx_xxxx") byte continuation(int lowSixBits) {
    return (byte) (0xC0 | (lowSixBits & 0x3F)); // error: violated
  }

  /** Four bytes spell 21 bits, which is more than Unicode has. */
  static @Range(from = 0, to = 0x10_FFFF) int readFour(byte a, byte b, byte c, byte d) {
    int codePoint = ((a & 0x07) << 18) | ((b & 0x3F) << 12) | ((c & 0x3F) << 6) | (d & 0x3F);
    return codePoint; // error: unproven
  }
}
