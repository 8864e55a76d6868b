package io.github.bitfacts.checker.linear;

import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.Comparison;
import io.github.bitfacts.checker.domain.UnaryOp;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.term.Term;
import io.github.bitfacts.checker.term.Terms;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** Random conditions, with every operation, on three variables of four bits. */
final class SmallTerms {
  private static final int WIDTH = 4;
  private static final int VARIABLES = 3;

  private final Terms terms = new Terms();
  private final List<Term> words = new ArrayList<>();
  private final Random random;

  SmallTerms(long seed) {
    random = new Random(seed * 0x9E37_79B9_7F4A_7C15L);
    for (int i = 0; i < VARIABLES; i++) {
      words.add(terms.variable(range()));
    }
    for (int i = 2 + random.nextInt(5); i > 0; i--) {
      words.add(word());
    }
  }

  Term condition() {
    return switch (random.nextInt(8)) {
      case 0 -> terms.not(comparison());
      case 1 -> terms.and(comparison(), comparison());
      case 2 -> terms.binary(BinaryOp.OR, comparison(), comparison());
      default -> comparison();
    };
  }

  /** The goals that some assignment makes true, along with all the premises. */
  Set<Term> possibleAmong(List<Term> goals, List<Term> premises) {
    Set<Term> possible = new HashSet<>();
    long[] values = new long[terms.count()];
    for (int assignment = 0; assignment < 1 << (WIDTH * VARIABLES); assignment++) {
      if (evaluate(assignment, values)
          && premises.stream().allMatch(premise -> values[premise.id()] != 0)) {
        goals.stream().filter(goal -> values[goal.id()] != 0).forEach(possible::add);
      }
    }
    return possible;
  }

  /** Whether each variable is within its range. */
  private boolean evaluate(int assignment, long[] values) {
    long[] operands = new long[3];
    for (int id = 0; id < values.length; id++) {
      Term term = terms.get(id);
      for (int i = 0; i < term.operands().size(); i++) {
        operands[i] = values[term.operands().get(i).id()];
      }
      if (term instanceof Term.Variable variable) {
        values[id] = Widths.signExtend(WIDTH, assignment >> (WIDTH * id));
        if (!variable.range().contains(values[id])) {
          return false;
        }
      } else {
        values[id] = term.evaluate(operands[0], operands[1], operands[2]);
      }
    }
    return true;
  }

  private Value range() {
    return switch (random.nextInt(4)) {
      case 0 -> Value.any(WIDTH);
      case 1 -> Value.signedRange(WIDTH, random.nextInt(2), 7);
      default ->
          Stream.generate(() -> Value.constant(WIDTH, random.nextLong()))
              .limit(3)
              .reduce(Value::join)
              .orElseThrow();
    };
  }

  private Term word() {
    return switch (random.nextInt(10)) {
      case 0 -> {
        UnaryOp op = pick(List.of(UnaryOp.values()));
        yield terms.unary(op == UnaryOp.REVERSE_BYTES ? UnaryOp.ABS : op, pick(words));
      }
      case 1 -> terms.select(comparison(), pick(words), operand());
      case 2 -> {
        int width = 1 + random.nextInt(Long.SIZE);
        boolean unsigned = random.nextBoolean();
        Term left =
            terms.resize(pick(words), random.nextBoolean() ? 1 + width % 3 : width, unsigned);
        Term right = terms.resize(operand(), left.width(), random.nextBoolean());
        yield terms.resize(
            terms.binary(pick(List.of(BinaryOp.values())), left, right), WIDTH, unsigned);
      }
      case 3 -> terms.binary(BinaryOp.MULTIPLY, pick(words), pick(words));
      default -> terms.binary(pick(List.of(BinaryOp.values())), pick(words), operand());
    };
  }

  private Term comparison() {
    return terms.compare(pick(List.of(Comparison.values())), pick(words), operand());
  }

  private Term operand() {
    return random.nextInt(3) == 0 ? terms.constant(WIDTH, random.nextLong()) : pick(words);
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
