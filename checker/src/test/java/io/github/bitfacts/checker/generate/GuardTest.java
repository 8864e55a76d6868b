package io.github.bitfacts.checker.generate;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.bitfacts.checker.term.IntType;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GuardTest {
  private static final String SQUARE =
      "@Guarded @Range(from = 0, to = 63) public @interface Square {}";

  @Test
  void thereIsAnOverloadForEachTypeThatTheFactFits() {
    Build build =
        Build.of(
            Build.file("Square", SQUARE),
            Build.file("Port", "@Guarded @Range(from = 1, to = 65535) @interface Port {}"),
            Build.file("Delta", "@Guarded @Range(from = -200, to = 200) @interface Delta {}"));
    assertThat(overloads(build, "SquareGuard"))
        .containsExactly("byte", "short", "char", "int", "long");
    assertThat(overloads(build, "PortGuard")).containsExactly("char", "int", "long");
    assertThat(overloads(build, "DeltaGuard")).containsExactly("short", "int", "long");
    assertThat(
            assertThrows(
                IllegalArgumentException.class, () -> build.call("SquareGuard", "require", 'A')))
        .hasMessageThat()
        .isEqualTo("value does not fit @Square: 65");
  }

  private static List<String> overloads(Build build, String guard) {
    return Arrays.stream(build.load(guard).getDeclaredMethods())
        .filter(method -> method.getName().equals("test"))
        .map(method -> method.getParameterTypes()[0].getName())
        .toList();
  }

  @Test
  void aGuardCompilesForReleaseEight() {
    Build build =
        Build.of(Build.compiler("--release", "8", "-Xlint:-options"), Build.file("Square", SQUARE));
    assertThat(build.call("SquareGuard", "require", 63L)).isEqualTo(63L);
    assertThat(build.call("SquareGuard", "test", (byte) -1)).isEqualTo(false);
  }

  @Test
  void seededFactsAreTestedExactly() {
    Random random = new Random(7);
    List<RandomComponent> facts =
        Stream.generate(() -> RandomComponent.next(random))
            .filter(fact -> !fact.facts().isEmpty())
            .limit(60)
            .toList();
    StringBuilder source = new StringBuilder("class All {\n");
    for (int i = 0; i < facts.size(); i++) {
      source.append("@Guarded %s @interface F%s {}\n".formatted(facts.get(i).facts(), i));
    }
    // Release 8 has no @Generated, so this also shows that guards draw none of the warnings.
    Build build =
        Build.of(
            Build.compiler("--release", "8", "-Xlint:-options"), Build.file("All", source + "}"));
    for (int i = 0; i < facts.size(); i++) {
      for (BigInteger member : facts.get(i).members()) {
        for (int distance : new int[] {0, -1, 1, -2, 2, 12, random.nextInt()}) {
          check(
              build, "All_F" + i + "Guard", facts.get(i), member.add(BigInteger.valueOf(distance)));
        }
      }
    }
  }

  private static void check(Build build, String guard, RandomComponent fact, BigInteger number) {
    Object value = fact.value(number, build);
    int width = IntType.valueOf(fact.type().toUpperCase(Locale.ROOT)).width();
    BigInteger span = BigInteger.TWO.pow(width);
    // The cast may have wrapped, and just one of the two readings is the fact's.
    boolean fits =
        fact.allows().test(number.mod(span)) || fact.allows().test(number.mod(span).subtract(span));
    assertWithMessage("%s %s = %s", fact.facts(), fact.type(), number)
        .that(build.call(guard, "test", value))
        .isEqualTo(fits);
    if (fits) {
      assertThat(build.call(guard, "require", value)).isEqualTo(value);
    } else {
      assertThrows(IllegalArgumentException.class, () -> build.call(guard, "require", value));
    }
  }
}
