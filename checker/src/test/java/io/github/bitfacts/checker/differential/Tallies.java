package io.github.bitfacts.checker.differential;

import static io.github.bitfacts.checker.differential.Repertoire.Context.NON_STATIC;
import static io.github.bitfacts.checker.term.IntType.INT;
import static io.github.bitfacts.checker.term.IntType.LONG;

import io.github.bitfacts.checker.term.IntType;

/** Loops that are too long to unroll, whose variables are bounded by the number of rounds. */
final class Tallies {
  private static final int MIN_ROUNDS = 65;

  private static final int MAX_STRIDE = 7;

  /** A stride, and the most that varies from round to round. */
  private static final int MAX_STEP = MAX_STRIDE + 3;

  /** Each round that the loops around leave over allows this many more. */
  private static final int SCALE = 40;

  private static final String UPDATES =
      """
      @t++;
      @t++;
      @t--;
      @t += #n;
      @t -= #small;
      @t += #int & 7;
      @t += (i_ & 3) - 1;
      @t += i_;
      @t += @t;
      @t += 1L << 32;
      @t -= @t & 1;
      if (#test) @t++;
      if ((i_ & 1) == 0) @t += #n; else @t -= #n;
      if (i_ % #n == 0) @t = #n;
      if (@t > #n) @t = 0; else @t++;
      sum_ = (#T) (#n - sum_);
      sum_ = (#T) (count_ + 1);
      count_ = (byte) (count_ + 1);
      count_ = (char) count_ + 1;
      count_ = i_ % 3 == 0 ? 0 : count_ + 1;
      count_ = Math.addExact(count_, #n);
      sum_ = (#T) (int) (sum_ + 1L);
      bump$();
      #see @t;
      if (i_ % #n == 0) continue;
      if (@t == #n * #n) break;
      """;

  private static final String INNER_LOOPS =
      """
      for (int j_ = 0; j_ < 3; j_++) { # }
      for (int j_ = (int) i_ & 3; j_ > 0; j_--) { # }
      for (int j_ = 0; j_ < 9; j_ += 4) { # if (#test) continue loop_; }
      for (int j_ : TABLE) { # }
      int j_ = 0; do { # } while (++j_ < 2);
      """;

  /** The counter steps before any continue, or in the place to which that goes. */
  private static final String LOOPS =
      """
      for (; @goesOn; @step) {@body}
      for (; @goesOn; @step) {@body}
      while (@goesOn) { @step; @body}
      do { @step; @body} while (@goesOn);
      while (true) { if (!(@goesOn)) break; @step; @body}
      """;

  private final Dice dice;
  private final Templates here;
  private final IntType counter;

  private Tallies(Dice dice, Templates start) {
    this.dice = dice;
    this.counter = dice.type();
    this.here = start.reading("count_", INT).reading("i_", counter);
  }

  static void add(Draft draft) {
    Templates members = new Templates(draft);
    members.declare(
        draft.dice.word("private ") + " #T total$;\nprivate void bump$() { total$++; }");
    draft.repertoire.addStatement(
        NON_STATIC,
        (scope, depth) -> {
          int most = MIN_ROUNDS + (draft.dice.oneIn(3) ? SCALE : 4) * scope.rounds();
          Templates start = members.at(scope.inLoop(most));
          return new Tallies(draft.dice, start).tally(start, draft.dice.between(MIN_ROUNDS, most));
        });
  }

  private Code tally(Templates start, int rounds) {
    IntType type = here.type;
    long nearLimit =
        dice.oneIn(2) ? type.max() - dice.below(2 * rounds) : type.min() + dice.below(2 * rounds);
    String first = dice.oneIn(4) ? nearLimit + "L" : dice.word("0 0 #small");
    return start.write(
        "#T sum_ = (#T) %s;\nint count_ = 0;\ntotal$ = (#T) #n;\n#".formatted(first)
            + "#see sum_;\n#see count_;\n#see total$;\n#see i_;\n#",
        loop(rounds),
        start.doubt("count_", rounds - dice.below(2)));
  }

  private Code loop(int rounds) {
    boolean rises = !dice.oneIn(3);
    int stride = dice.oneIn(2) ? 1 : dice.between(2, MAX_STRIDE);
    long distance = (rises ? 1L : -1L) * (stride * rounds - dice.below(stride));
    long limit = rises ? counter.max() : counter.min();
    long nearLimit = limit - distance + dice.between(-8, 8);
    long nearZero = dice.below(4) - (rises ? 0 : distance);
    long from = Variable.wrap(dice.oneIn(4) ? nearLimit : nearZero, counter);
    long to = Variable.wrap(from + distance, counter);
    String relation = dice.oneIn(6) ? "!=" : (rises ? "<" : ">") + dice.word(" =");
    String step = (rises ? "+= " : "-= ") + stride + (dice.oneIn(5) ? " + (count_ & 3)" : "");
    String reset = dice.oneIn(10) ? "if (count_ == #n) i_ = " + literal(from) + ";\n" : "";
    boolean staysInType =
        to - from == distance
            && (rises ? from < to && to < limit - MAX_STEP : to < from && to > limit + MAX_STEP);
    boolean ends = staysInType && reset.isEmpty() && !relation.equals("!=");
    // The checker cannot count the rounds by this, so it must go by the counter.
    String brake = ends ? "" : "if (fuel_.incrementAndGet() > " + 2 * rounds + ") break;\n";
    String loop =
        dice.line(LOOPS)
            .replace("@goesOn", "i_ " + relation + " " + literal(to))
            .replace("@step", "i_ " + step)
            .replace("@body", "\n" + brake + reset + "###");
    return here.write(
        (ends ? "" : "AtomicInteger fuel_ = new AtomicInteger();\n")
            + (counter + " i_ = " + literal(from) + ";\nloop_: " + loop),
        look(),
        here.several(1, 4, this::statement),
        look());
  }

  private Code look() {
    return dice.oneIn(2) ? here.write(withTallies("#see @t;")) : Code.nothing();
  }

  private Code statement() {
    return switch (dice.below(10)) {
      case 0, 1 ->
          Code.statement("{\n#}", here.oneOf(INNER_LOOPS, here.several(1, 2, this::update)));
      case 2 ->
          here.scope().mayTry()
              ? here.write(
                  "try {\n#count_ += 1 / (i_ & 1);\n} catch (ArithmeticException e_) {\n#}",
                  update(),
                  update())
              : update();
      default -> update();
    };
  }

  private Code update() {
    return here.write(withTallies(dice.line(UPDATES)));
  }

  private String withTallies(String template) {
    return dice.fill(template, "@t", "sum_ sum_ count_ count_ total$");
  }

  private String literal(long value) {
    return value + (counter == LONG ? "L" : "");
  }
}
