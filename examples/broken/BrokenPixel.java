import io.github.bitfacts.annotations.Bits;
import io.github.bitfacts.annotations.Range;

/** Pixel with three classic slips. It must not compile. */
final class BrokenPixel {
  static int pack(
      @Range(from = 0, to = 255) int red,
      @Range(from = 0, to = 255) int green,
      @Range(from = 0, to = 255) int blue) {
    return 0xFF00_0000 | (red << 16) | (green << 8) | blue;
  }

  /** A bright blue carries into green. */
  static int cool(
      @Range(from = 0, to = 255) int r,
      @Range(from = 0, to = 255) int g,
      @Range(from = 0, to = 255) int b) {
    return pack(r, g, b + 8); // error: unproven
  }

  /** A signed shift drags the sign of an opaque pixel along. */
  static @Range(from = 0, to = 255) int alpha(int argb) {
    return argb >> 24; // error: unproven
  }

  /** Red sits one bit too high. */
  static @Bits("xxxxx_xxxxxx_xxxxx") int toRgb565(
      @Bits("xxxxx") int red, @Bits("xxxxxx") int green, @Bits("xxxxx") int blue) {
    return (red << 12) | (green << 5) | blue; // error: unproven
  }
}
