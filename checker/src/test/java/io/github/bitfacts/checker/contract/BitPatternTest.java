package io.github.bitfacts.checker.contract;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.bitfacts.checker.domain.Fact;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.term.IntType;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Any text gives the fact that it spells, or one error. */
class BitPatternTest {
  private static final Pattern GRAMMAR =
      Pattern.compile("(?:0[bB])?(?<dots>\\.\\.\\.(?:0[bB])?)?(?<digits>[01xX?]+)");
  private static final List<String> PIECES =
      List.of(
          "0", "1", "x", "0", "1", "x", "X", "?", "_", " ", "xxxx", "0000", "...", ".", "0b", "0x",
          "F", "2", "L", "%", "\n", "é");

  @Test
  void agreesWithTheGrammarOnRandomText() throws InvalidFactException {
    Random random = new Random(1);
    List<IntType> types = List.of(IntType.values());
    int valid = 0;
    for (int round = 0; round < 30_000; round++) {
      IntType type = types.get(random.nextInt(types.size()));
      StringBuilder text = new StringBuilder(random.nextInt(4) == 0 ? "..." : "");
      int alphabet = random.nextBoolean() ? 12 : PIECES.size();
      for (int count = random.nextInt(24); count > 0; count--) {
        text.append(PIECES.get(random.nextInt(alphabet)));
      }
      Matcher parts = GRAMMAR.matcher(text.toString().replaceAll("[_ ]", ""));
      if (parts.matches() && parts.group("digits").length() <= type.width()) {
        valid++;
        Fact fact = BitPattern.parse(text.toString(), type).fact();
        checkMeaning(fact, parts.group("dots") != null, parts.group("digits"), random);
      } else {
        String message =
            assertThrows(InvalidFactException.class, () -> BitPattern.parse(text.toString(), type))
                .getMessage();
        assertThat(message).startsWith("@Bits(\"");
        assertThat(message).doesNotContain("\n");
      }
    }
    assertThat(valid).isGreaterThan(5_000);
  }

  /** Builds a member digit by digit, and then flips each of its bits in turn. */
  private static void checkMeaning(Fact fact, boolean freeAbove, String digits, Random random) {
    int width = fact.value().width();
    String all = (freeAbove ? "x" : "0").repeat(width - digits.length()) + digits;
    long member = 0;
    for (int i = 0; i < all.length(); i++) {
      char digit = all.charAt(i);
      member = member << 1 | (digit == '1' || (digit != '0' && random.nextBoolean()) ? 1 : 0);
    }
    assertThat(fact.holdsFor(Widths.signExtend(width, member))).isTrue();
    for (int bit = 0; bit < width; bit++) {
      boolean isFree = "01".indexOf(all.charAt(width - 1 - bit)) < 0;
      assertThat(fact.holdsFor(Widths.signExtend(width, member ^ 1L << bit))).isEqualTo(isFree);
    }
  }
}
