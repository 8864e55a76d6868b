package io.github.bitfacts.checker.solver;

import com.google.common.collect.Lists;
import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.Comparison;
import io.github.bitfacts.checker.domain.Fact;
import io.github.bitfacts.checker.domain.KnownBits;
import io.github.bitfacts.checker.domain.UnaryOp;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.term.Term;
import io.github.bitfacts.checker.term.Terms;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A random expression over three variables with few values each, as written and as simplified. */
final class RandomTerms {
  private static final int[] WIDTHS = {3, 4, 8, 32, 64};
  private static final long[] CONSTANTS = {0, 1, -1, 2, 3, 4, 5, 7, 8, 10, -3, 15, 31, 255, -256};

  /** Those that have rewriting rules, to be drawn more often. */
  private static final List<BinaryOp> FAVOURITES =
      List.of(
          BinaryOp.ADD,
          BinaryOp.SUBTRACT,
          BinaryOp.SUBTRACT,
          BinaryOp.MULTIPLY,
          BinaryOp.AND,
          BinaryOp.OR,
          BinaryOp.XOR,
          BinaryOp.DIVIDE,
          BinaryOp.REMAINDER);

  final Simplifier simplifier = new Simplifier();
  final List<Term.Variable> variables = new ArrayList<>();

  /** The simplified form of each term as written. */
  final Map<Term, Term> simplified = new LinkedHashMap<>();

  final List<Term> conditions = new ArrayList<>();
  private final Terms terms = new Terms();
  private final List<Term> words = new ArrayList<>();
  private final List<List<Long>> members = new ArrayList<>();
  private final Random random;
  private final int width;

  RandomTerms(long seed) {
    random = new Random(seed * 0x9E37_79B9_7F4A_7C15L);
    width = WIDTHS[random.nextInt(WIDTHS.length)];
    for (int i = 0; i < 3; i++) {
      addVariable();
    }
    conditions.add(comparison());
    for (int i = 3 + random.nextInt(12); i > 0; i--) {
      words.add(word());
      conditions.add(condition());
    }
    for (Term term : Cone.of(Stream.concat(words.stream(), conditions.stream()).toList()).terms()) {
      if (!simplified.containsKey(term)) {
        List<Term> operands = term.operands().stream().map(simplified::get).toList();
        simplified.put(term, simplifier.copy(term, operands));
      }
    }
  }

  /** Every way to give the variables members of their ranges. */
  List<List<Long>> assignments() {
    return Lists.cartesianProduct(members);
  }

  private void addVariable() {
    long start =
        switch (random.nextInt(5)) {
          case 0 -> Widths.minSigned(width);
          case 1 -> Widths.maxSigned(width) - 5;
          case 2 -> random.nextLong();
          default -> random.nextInt(12) - 6;
        };
    long stride = random.nextBoolean() ? 1 : 1 + random.nextInt(6);
    Value set = Value.empty(width);
    for (int i = 0, count = 1 + random.nextInt(6); i < count; i++) {
      set = set.join(Value.constant(width, start + i * stride));
    }
    members.add(
        LongStream.range(-40, 40)
            .map(offset -> Widths.signExtend(width, start + offset))
            .filter(set::contains)
            .distinct()
            .boxed()
            .toList());
    Term.Variable variable = terms.variable(set);
    variables.add(variable);
    words.add(variable);
    simplified.put(variable, simplifier.variable(set));
  }

  private Term word() {
    return switch (random.nextInt(12)) {
      case 0, 1 -> unary(pick(List.of(UnaryOp.values())));
      case 2 -> terms.select(pick(conditions), pick(words), operand());
      case 3 -> {
        Term resized = terms.resize(pick(words), 1 + random.nextInt(64), random.nextBoolean());
        yield terms.resize(resized, width, random.nextBoolean());
      }
      case 4 -> {
        Term value = pick(words);
        yield terms.select(terms.fits(value, fact(2)), value, operand());
      }
      case 5, 6, 7 -> terms.binary(pick(List.of(BinaryOp.values())), pick(words), operand());
      default -> related();
    };
  }

  /** An operation on a term and one of its own operands, which is what the rules look for. */
  private Term related() {
    Term whole = words.get(words.size() - 1);
    List<Term> parts = whole.operands().stream().filter(part -> part.width() == width).toList();
    Term part = parts.isEmpty() || random.nextInt(4) == 0 ? operand() : pick(parts);
    BinaryOp op = pick(FAVOURITES);
    return random.nextBoolean() ? terms.binary(op, whole, part) : terms.binary(op, part, whole);
  }

  private Term unary(UnaryOp op) {
    boolean applies = op != UnaryOp.REVERSE_BYTES || width % Byte.SIZE == 0;
    return terms.unary(applies ? op : UnaryOp.NEGATE, pick(words));
  }

  private Term condition() {
    return switch (random.nextInt(8)) {
      case 0 -> terms.not(pick(conditions));
      case 1 -> terms.and(pick(conditions), comparison());
      case 2 -> terms.binary(BinaryOp.OR, pick(conditions), pick(conditions));
      case 3 -> terms.select(pick(conditions), pick(conditions), comparison());
      case 4, 5 -> terms.fits(words.get(words.size() - 1), fact(2));
      default -> comparison();
    };
  }

  private Term comparison() {
    return terms.compare(pick(List.of(Comparison.values())), pick(words), operand());
  }

  private Fact fact(int depth) {
    boolean unsigned = random.nextBoolean();
    long from = unsigned ? random.nextInt(4) : random.nextInt(8) - 4;
    return switch (random.nextInt(depth == 0 ? 3 : 5)) {
      case 0 -> new Fact.Bounds(width, from, from + random.nextInt(20), unsigned);
      case 1 -> new Fact.Multiple(width, 1 + random.nextInt(12), unsigned);
      case 2 -> new Fact.Pattern(KnownBits.ofMaskAndValue(width, constant(), constant()));
      case 3 -> new Fact.All(width, List.of(fact(depth - 1), fact(depth - 1)));
      default -> new Fact.OneOf(width, List.of(fact(depth - 1), fact(depth - 1)));
    };
  }

  private Term operand() {
    return random.nextBoolean() ? pick(words) : terms.constant(width, constant());
  }

  private long constant() {
    return random.nextInt(8) == 0 ? random.nextLong() : CONSTANTS[random.nextInt(CONSTANTS.length)];
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
