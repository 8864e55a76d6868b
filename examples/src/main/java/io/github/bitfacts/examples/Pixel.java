package io.github.bitfacts.examples;

import io.github.bitfacts.annotations.Bits;
import io.github.bitfacts.annotations.Range;

/** 32-bit ARGB and 16-bit RGB565 pixels. No channel can spill into its neighbour. */
public final class Pixel {
  private Pixel() {}

  /** An opaque ARGB pixel. */
  public static @Bits("1111_1111 xxxx_xxxx xxxx_xxxx xxxx_xxxx") int pack(
      @Range(from = 0, to = 255) int red,
      @Range(from = 0, to = 255) int green,
      @Range(from = 0, to = 255) int blue) {
    return 0xFF00_0000 | (red << 16) | (green << 8) | blue;
  }

  public static @Range(from = 0, to = 255) int alpha(int argb) {
    return argb >>> 24;
  }

  public static @Range(from = 0, to = 255) int red(int argb) {
    return (argb >> 16) & 0xFF;
  }

  public static @Range(from = 0, to = 255) int green(int argb) {
    return (argb >> 8) & 0xFF;
  }

  public static @Range(from = 0, to = 255) int blue(int argb) {
    return argb & 0xFF;
  }

  /** Keeps the top 5, 6 and 5 bits of red, green and blue. */
  public static @Bits("xxxxx_xxxxxx_xxxxx") int toRgb565(int argb) {
    return ((red(argb) >> 3) << 11) | ((green(argb) >> 2) << 5) | (blue(argb) >> 3);
  }

  /** The opaque ARGB pixel of the same colour. */
  public static int fromRgb565(@Bits("xxxxx_xxxxxx_xxxxx") int rgb) {
    int red = rgb >> 11;
    int green = (rgb >> 5) & 0x3F;
    int blue = rgb & 0x1F;
    // Repeating a channel's top bits below it maps all ones to 255, so white stays white.
    return pack((red << 3) | (red >> 2), (green << 2) | (green >> 4), (blue << 3) | (blue >> 2));
  }

  /** Adds some blue, up to the most that the channel holds. */
  public static int cool(int argb) {
    return pack(red(argb), green(argb), Math.min(blue(argb) + 8, 255));
  }

  /** Brightness by the BT.601 weights, scaled so that they add up to 256. */
  public static @Range(from = 0, to = 255) int luma(int argb) {
    return (77 * red(argb) + 150 * green(argb) + 29 * blue(argb) + 128) >> 8;
  }

  /** Describes each colour given in hex, such as {@code FF8040}. */
  public static void main(String[] args) {
    for (String hex : args) {
      int argb = Integer.parseUnsignedInt(hex, 16);
      System.out.printf("%s: RGB565 %04X, luma %d%n", hex, toRgb565(argb), luma(argb));
    }
  }
}
