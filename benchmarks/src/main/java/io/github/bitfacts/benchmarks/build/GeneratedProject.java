package io.github.bitfacts.benchmarks.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/** A project of any size in which every method has a fact to prove. */
final class GeneratedProject {
  private static final int CLASSES_IN_A_PACKAGE = 50;

  /** The constants differ from class to class, and each class calls the one before it. */
  private static final String TEMPLATE =
      """
      package $PACKAGE;

      import io.github.bitfacts.annotations.Bits;
      import io.github.bitfacts.annotations.Range;

      public final class $CLASS {
        private @Range(from = 0, to = $LIMIT) int position;
        private final @Range(from = 0, to = 255) int[] samples = new int[$LIMIT + 1];

        public static @Range(from = 0, to = 255) int channel(int word) {
          return (word >>> $SHIFT) & 0xFF;
        }

        public static @Bits("xxxxx_xxxxxx_xxxxx") int pack(
            @Range(from = 0, to = 255) int red,
            @Range(from = 0, to = 255) int green,
            @Range(from = 0, to = 255) int blue) {
          int high = (red >> 3) << 11;
          int middle = (green >> 2) << 5;
          return high | middle | (blue >> 3);
        }

        public static @Range(from = 0, to = 65535) int convert(int word) {
          int red = $PREVIOUS.channel(word);
          int green = channel(word * $LIMIT);
          return $PREVIOUS.pack(red, green, (red + green) / 2);
        }

        public static @Range(from = 0, to = $LIMIT) int clamp(long value) {
          if (value < 0) {
            return 0;
          }
          if (value > $LIMIT) {
            return $LIMIT;
          }
          return (int) value;
        }

        public static @Range(multipleOf = $ALIGNMENT) long align(long address) {
          long padded = address + $ALIGNMENT - 1;
          return padded & -$ALIGNMENT;
        }

        public static @Range(from = 0, to = 65535) int checksum(byte[] data) {
          int sum = $LIMIT;
          for (int i = 0; i < data.length; i++) {
            sum = (sum * 31 + (data[i] & 0xFF)) & 0xFFFF;
          }
          return sum;
        }

        public static @Range(from = 1, to = 4) int length(int lead) {
          switch ((lead >> 4) & 0xF) {
            case 12:
            case 13:
              return 2;
            case 14:
              return 3;
            case 15:
              return 4;
            default:
              return 1;
          }
        }

        public static @Range(from = -1, to = 15) int digit(char c) {
          if (c >= '0' && c <= '9') {
            return c - '0';
          }
          return c >= 'a' && c <= 'f' ? c - 'a' + 10 : -1;
        }

        public void add(int word) {
          samples[position] = channel(word);
          if (position < $LIMIT) {
            position++;
          } else {
            position = 0;
          }
        }

        public @Range(from = 0, to = 255) int peak() {
          int peak = 0;
          for (int sample : samples) {
            peak = Math.max(peak, sample);
          }
          return peak;
        }

        public @Range(from = 0, to = $LIMIT) int find(String text, char wanted) {
          int index = 0;
          while (index < $LIMIT && index < text.length()) {
            if (text.charAt(index) == wanted) {
              break;
            }
            index++;
          }
          return index;
        }
      }
      """;

  private GeneratedProject() {}

  static void write(Path sources, int lines) throws IOException {
    Random random = new Random(1);
    for (int index = 0; index < lines / TEMPLATE.lines().count(); index++) {
      int previous = Math.max(0, index - 1);
      String source =
          TEMPLATE
              .replace("$PACKAGE", packageOf(index))
              .replace("$CLASS", "Codec" + index)
              .replace("$PREVIOUS", packageOf(previous) + ".Codec" + previous)
              .replace("$LIMIT", String.valueOf(100 + random.nextInt(10_000)))
              .replace("$SHIFT", String.valueOf(1 + random.nextInt(23)))
              .replace("$ALIGNMENT", String.valueOf(2 << random.nextInt(12)));
      Path folder = Files.createDirectories(sources.resolve(packageOf(index)));
      Files.writeString(folder.resolve("Codec" + index + ".java"), source);
    }
  }

  private static String packageOf(int index) {
    return "part" + index / CLASSES_IN_A_PACKAGE;
  }
}
