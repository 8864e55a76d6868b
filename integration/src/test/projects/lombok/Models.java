import io.github.bitfacts.annotations.Bits;
import io.github.bitfacts.annotations.Range;
import lombok.AllArgsConstructor;
import lombok.Builder;
import lombok.Data;
import lombok.Getter;
import lombok.RequiredArgsConstructor;
import lombok.Setter;
import lombok.Value;
import lombok.With;
import lombok.experimental.Accessors;
import lombok.experimental.SuperBuilder;

class Models {
  @Data
  @With
  @AllArgsConstructor
  static class Color {
    private @Range(from = 0, to = 255) int red;
    private int any;
    private @Bits("xx00") Short flags;
  }

  @Value
  @Builder(toBuilder = true)
  static class Date {
    @Range(from = 0, to = 23) int hour;
    @Builder.Default @Range(from = 1, to = 12) int month = 1;
  }

  @RequiredArgsConstructor(staticName = "of")
  @Getter
  static class Die {
    private final @Range(from = 1, to = 6) int face;
  }

  @Getter
  @Setter
  static class Names {
    @Accessors(fluent = true) private @Bits("xxx") int fluent;
    @Accessors(prefix = "m") private @Bits("xxx") int mPrefixed;
    private @Bits("xxx") int URL;
    private @Bits("xxx") int xAxis;
    private @Bits("xxx") int[] table = new int[4];
    @Getter @Setter private static @Bits("xxx") int shared;
  }

  @SuperBuilder
  static class Base {
    @Bits("xxx") int low;
  }

  @SuperBuilder
  static class Derived extends Base {
    @Bits("xxx000") int high;
  }

  static class Gauge {
    final @Bits("xxx") int level;
    final int scale;

    @Builder
    Gauge(int level, @Range(from = 0, to = 9) int scale) {
      this.level = level & 7;
      this.scale = scale;
    }
  }

  @With
  @Builder
  record Point(@Range(from = 0, to = 7) int x, int y) {}
}
