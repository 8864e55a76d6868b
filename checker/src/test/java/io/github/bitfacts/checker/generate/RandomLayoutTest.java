package io.github.bitfacts.checker.generate;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.bitfacts.checker.domain.Widths;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Seeded layouts behave as a plain reading of the manual says, on valid words and on any other. */
class RandomLayoutTest {
  private static final int TRIALS = 25;

  private record Field(String name, RandomComponent component, int width, int shift) {
    long mask() {
      return (-1L >>> (Long.SIZE - width)) << shift;
    }

    BigInteger numberIn(long word) {
      BigInteger bits = BigInteger.valueOf(word).shiftRight(shift).mod(BigInteger.TWO.pow(width));
      boolean negative = component.isSigned() && bits.testBit(width - 1);
      return negative ? bits.subtract(BigInteger.TWO.pow(width)) : bits;
    }

    long placed(BigInteger number) {
      return (number.longValue() << shift) & mask();
    }

    BigInteger member(Random random) {
      return component.members().get(random.nextInt(component.members().size()));
    }

    String declaration() {
      String given = width == component.leastWidth() ? "" : "@Width(" + width + ") ";
      return given + component.facts() + " " + component.type() + " " + name;
    }
  }

  @Test
  void seededLayoutsRoundTrip() {
    check(new Random(6), 60);
  }

  @Test
  @Tag("campaign")
  void manySeededLayoutsRoundTrip() {
    for (int seed = 0; seed < 20; seed++) {
      check(new Random(seed), 100);
    }
  }

  private static void check(Random random, int count) {
    StringBuilder source = new StringBuilder("class All {\n");
    for (int size = 1; size <= RandomComponent.MAX_CONSTANTS; size++) {
      String constants = IntStream.range(0, size).mapToObj(i -> "C" + i).collect(joining(", "));
      source.append("enum Of%s { %s }\n".formatted(size, constants));
    }
    List<List<Field>> layouts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      layouts.add(layout(random));
      source.append("@Packed record R%s(%s) {}\n".formatted(i, declaration(layouts.get(i))));
    }
    // Without java.compiler there is no @Generated, so the code must draw no warning on its merits.
    Build build =
        Build.of(Build.compiler("--limit-modules", "java.base"), Build.file("All", source + "}"));
    for (int i = 0; i < count; i++) {
      Subject subject = new Subject(build, "All_R" + i + "Bits", layouts.get(i));
      try {
        for (int trial = 0; trial < TRIALS; trial++) {
          long word = subject.checkPacking(random);
          subject.checkReading(word);
          subject.checkReading(word ^ (1L << random.nextInt(subject.wordWidth())));
          subject.checkReading(random.nextLong());
          subject.checkReplacing(random.nextLong(), random);
        }
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError(declaration(layouts.get(i)) + ": " + e.getMessage(), e);
      }
    }
  }

  private static String declaration(List<Field> fields) {
    return fields.stream().map(Field::declaration).collect(joining(", "));
  }

  private static List<Field> layout(Random random) {
    List<Field> fields = new ArrayList<>();
    int used = 0;
    for (int left = 1 + random.nextInt(6); left > 0; left--) {
      RandomComponent component = RandomComponent.next(random);
      int least = component.leastWidth();
      int width =
          switch (random.nextInt(10)) {
            case 0 -> least + random.nextInt(Long.SIZE - least + 1);
            case 1, 2 -> Math.min(Long.SIZE, least + random.nextInt(10));
            case 3 -> Math.max(least, (random.nextBoolean() ? Integer.SIZE : Long.SIZE) - used);
            default -> least;
          };
      if (used + width <= Long.SIZE) {
        fields.add(0, new Field("c" + left, component, width, used));
        used += width;
      }
    }
    return fields;
  }

  /** A generated class beside the layout that it should have. */
  private record Subject(Build build, String name, List<Field> fields) {
    int bits() {
      return fields.get(0).shift() + fields.get(0).width();
    }

    int wordWidth() {
      return bits() <= Integer.SIZE ? Integer.SIZE : Long.SIZE;
    }

    Object boxed(long word) {
      return wordWidth() == Integer.SIZE ? (Object) (int) word : (Object) word;
    }

    long checkPacking(Random random) {
      long word = 0;
      List<Object> values = new ArrayList<>();
      for (Field field : fields) {
        BigInteger number = field.member(random);
        word |= field.placed(number);
        values.add(field.component().value(number, build));
      }
      assertThat(build.call(name, "pack", values.toArray())).isEqualTo(boxed(word));
      return word;
    }

    void checkReading(long word) {
      Object given = boxed(word);
      long spare = Widths.mask(wordWidth()) & ~Widths.mask(bits());
      boolean valid = (word & spare) == 0;
      for (Field field : fields) {
        BigInteger number = field.numberIn(word);
        if (field.component().allows().test(number)) {
          assertThat(build.call(name, field.name(), given))
              .isEqualTo(field.component().value(number, build));
        } else {
          valid = false;
          assertThrows(IllegalArgumentException.class, () -> build.call(name, field.name(), given));
        }
      }
      assertWithMessage("isValid(%s)", given)
          .that(build.call(name, "isValid", given))
          .isEqualTo(valid);
      Object text = build.call(name, "toString", given);
      assertThat(text).isEqualTo(build.call(name, "toString", boxed(word & ~spare)));
      if (valid) {
        Object unpacked = build.call(name, "unpack", given);
        assertThat(build.call(name, "pack", unpacked)).isEqualTo(given);
        assertThat(text).isEqualTo(unpacked.toString());
      } else {
        assertThrows(IllegalArgumentException.class, () -> build.call(name, "unpack", given));
      }
    }

    void checkReplacing(long word, Random random) {
      for (Field field : fields) {
        BigInteger number = field.member(random);
        String wither = "withC" + field.name().substring(1);
        assertThat(build.call(name, wither, boxed(word), field.component().value(number, build)))
            .isEqualTo(boxed((word & ~field.mask()) | field.placed(number)));
      }
    }
  }
}
