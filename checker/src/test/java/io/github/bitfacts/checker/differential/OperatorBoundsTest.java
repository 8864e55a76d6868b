package io.github.bitfacts.checker.differential;

import static com.google.common.truth.Truth.assertWithMessage;
import static io.github.bitfacts.checker.term.IntType.INT;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** With the solver off: one operator on two random 32-bit facts gets its exact bounds. */
class OperatorBoundsTest {
  private static final int BATCH = 250;
  private static final List<Integer> SIZES = List.of(2, 8, 8, 32, 32, 256, 256, 4096);

  enum Operator {
    AND("&"),
    OR("|"),
    XOR("^"),
    ADD("+"),
    SUBTRACT("-"),
    SHIFT_LEFT("<<"),
    SHIFT_RIGHT(">>"),
    SHIFT_RIGHT_UNSIGNED(">>>");

    private final String symbol;

    Operator(String symbol) {
      this.symbol = symbol;
    }

    int apply(int a, int b) {
      return switch (this) {
        case AND -> a & b;
        case OR -> a | b;
        case XOR -> a ^ b;
        case ADD -> a + b;
        case SUBTRACT -> a - b;
        case SHIFT_LEFT -> a << b;
        case SHIFT_RIGHT -> a >> b;
        case SHIFT_RIGHT_UNSIGNED -> a >>> b;
      };
    }
  }

  @ParameterizedTest
  @EnumSource
  void shortRun(Operator operator) {
    run(operator, 0, 60);
  }

  @ParameterizedTest
  @Tag("campaign")
  @EnumSource
  void campaign(Operator operator) {
    run(operator, Campaign.seed(), Campaign.count(2_000));
  }

  private static void run(Operator operator, long seed, int count) {
    List<String> unproved = new ArrayList<>();
    for (int done = 0; done < count; done += BATCH) {
      List<Claim> claims = new ArrayList<>();
      List<String> texts = new ArrayList<>();
      for (int i = done; i < Math.min(count, done + BATCH); i++) {
        addCase(operator, new Dice(seed + i), claims, texts);
      }
      List<List<String>> errors =
          Claim.errorsOf(texts, "-Abitfacts.solver=off", "-Abitfacts.lint=off");
      for (int i = 0; i < texts.size(); i++) {
        assertWithMessage("%s%s", texts.get(i), errors.get(i))
            .that(errors.get(i).stream().allMatch(Claim::isRefusal))
            .isTrue();
        if (!claims.get(i).isTrue()) {
          assertWithMessage("errors in %s", texts.get(i)).that(errors.get(i)).isNotEmpty();
        } else if (!errors.get(i).isEmpty()) {
          unproved.add(texts.get(i));
        }
      }
    }
    assertWithMessage("exact bounds that are not proved").that(unproved).isEmpty();
  }

  private static void addCase(
      Operator operator, Dice dice, List<Claim> claims, List<String> texts) {
    Inputs a = Inputs.random(dice, INT, dice.pick(SIZES));
    Inputs b = Inputs.random(dice, INT, dice.pick(SIZES));
    int[] rights = b.values().stream().mapToInt(Long::intValue).toArray();
    LongSummaryStatistics results = new LongSummaryStatistics();
    for (long left : a.values()) {
      for (int right : rights) {
        results.accept(operator.apply((int) left, right));
      }
    }
    for (Claim claim : Claim.about(results, INT)) {
      claims.add(claim);
      texts.add(
          "import io.github.bitfacts.annotations.*;\nclass Subject { %sint run(%s, %s) { return a %s b; } }\n"
              .formatted(
                  claim.annotation(), a.declaration("a"), b.declaration("b"), operator.symbol));
    }
  }
}
