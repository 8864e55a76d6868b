package io.github.bitfacts.examples;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;

class PixelTest {
  @Test
  void channelsComeBackOut() {
    int argb = Pixel.pack(0x12, 0x34, 0x56);
    assertThat(argb).isEqualTo(0xFF12_3456);
    assertThat(Pixel.alpha(argb)).isEqualTo(0xFF);
    assertThat(Pixel.red(argb)).isEqualTo(0x12);
    assertThat(Pixel.green(argb)).isEqualTo(0x34);
    assertThat(Pixel.blue(argb)).isEqualTo(0x56);
  }

  @Test
  void primariesHaveTheirKnownRgb565Codes() {
    assertThat(Pixel.toRgb565(0xFFFF_0000)).isEqualTo(0xF800);
    assertThat(Pixel.toRgb565(0xFF00_FF00)).isEqualTo(0x07E0);
    assertThat(Pixel.toRgb565(0xFF00_00FF)).isEqualTo(0x001F);
    assertThat(Pixel.fromRgb565(0xFFFF)).isEqualTo(0xFFFF_FFFF);
  }

  @Test
  void everyRgb565PixelSurvivesWidening() {
    for (int rgb = 0; rgb <= 0xFFFF; rgb++) {
      assertThat(Pixel.toRgb565(Pixel.fromRgb565(rgb))).isEqualTo(rgb);
    }
  }

  @Test
  void coolingStopsAtFullBlue() {
    assertThat(Pixel.cool(0xFF10_2030)).isEqualTo(0xFF10_2038);
    assertThat(Pixel.cool(0xFF10_20FC)).isEqualTo(0xFF10_20FF);
  }

  @Test
  void aGreyIsItsOwnLuma() {
    for (int level = 0; level <= 255; level++) {
      assertThat(Pixel.luma(Pixel.pack(level, level, level))).isEqualTo(level);
    }
  }
}
