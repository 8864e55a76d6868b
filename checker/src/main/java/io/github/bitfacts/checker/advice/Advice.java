package io.github.bitfacts.checker.advice;

import com.sun.source.tree.TypeCastTree;
import io.github.bitfacts.checker.analysis.Analysis;
import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.Fact;
import io.github.bitfacts.checker.domain.KnownBits;
import io.github.bitfacts.checker.domain.UnaryOp;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.flow.Trace;
import io.github.bitfacts.checker.lower.Obligation;
import io.github.bitfacts.checker.report.Mismatch;
import io.github.bitfacts.checker.source.SourceClass;
import io.github.bitfacts.checker.term.Term;
import io.github.bitfacts.checker.term.ValueText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The {@code fix:} line of a failed fact. It works from the cause, and never offers first a change
 * that would only hide it: a mask makes 256 fit a byte by turning it into 0.
 */
public final class Advice {
  private static final int MAX_OFFERS = 3;

  private final Failure failure;
  private final Slips slips;
  private final Sources sources;
  private final Limiters limiters;
  private final WeakerFacts weaker;

  private Advice(Failure failure) {
    this.failure = failure;
    this.slips = new Slips(failure);
    this.sources = new Sources(failure);
    this.limiters = new Limiters(failure);
    this.weaker = new WeakerFacts(failure);
  }

  /**
   * Where an inferred value came from, and the fix; each after a line break, if there is one.
   *
   * @param obligation one that the analysis leaves unproved
   * @param needsTrustInCounters whether it would be proved if no counter could wrap
   */
  public static String lines(
      Obligation obligation, Analysis analysis, SourceClass source, boolean needsTrustInCounters) {
    Trace trace = analysis.flow().trace(obligation.observation());
    Value found = analysis.flow().valueOf(obligation.observation());
    Failure failure =
        new Failure(obligation, found, trace, new Phrases(source, analysis.sourceMap()));
    List<String> offers = new ArrayList<>(new Advice(failure).offers());
    if (needsTrustInCounters) {
      offers.add(
          "if no counter can pass its type's maximum, compile with -Abitfacts.trustCounters");
    }
    return new Provenance(failure, analysis).line()
        + (offers.isEmpty() ? "" : Mismatch.line("fix", String.join("; or ", offers)));
  }

  private List<String> offers() {
    Optional<String> repair = repairOf(slips.cure());
    if (repair.isPresent() || failure.found().isConstant()) {
      return Stream.of(repair, weaker.freeHighBits()).flatMap(Optional::stream).toList();
    }
    List<Optional<String>> offers = new ArrayList<>();
    offers.add(repairOf(slips.cureOfNegatives()));
    offers.add(loopBounds());
    offers.add(isBitField() ? limiters.mask() : Optional.empty());
    offers.add(sources.lacksFact() && !hasFixedLowBits() ? sources.advice() : Optional.empty());
    offers.add(hasFixedLowBits() ? weaker.freeHighBits() : Optional.empty());
    if (!failure.required().fact().excludes(failure.found())) {
      offers.add(limiters.test());
      offers.add(weaker.freeHighBits());
      offers.add(sources.advice());
      offers.add(
          isMasked() ? limiters.mask().map("if the mask is too wide, "::concat) : Optional.empty());
      offers.add(mayClamp() ? limiters.clamp() : Optional.empty());
    }
    offers.add(weaker.freeHighBits().or(weaker::wider));
    offers.add(isAlignment() ? limiters.mask().map("to round down, "::concat) : Optional.empty());
    return offers.stream().flatMap(Optional::stream).distinct().limit(MAX_OFFERS).toList();
  }

  private static Optional<String> repairOf(List<Slip> slips) {
    return slips.stream()
        .map(Slip::advice)
        .distinct()
        .limit(MAX_OFFERS)
        .reduce((one, other) -> one + "; and " + other);
  }

  /** A loop's counter that goes one step too far. */
  private Optional<String> loopBounds() {
    Value found = failure.found();
    Value allowed = failure.required().value();
    boolean isOneOver = found.signedMax() - 1 == allowed.signedMax();
    if (!failure.core().isLoopVariable()
        || !(isOneOver || found.signedMin() + 1 == allowed.signedMin())) {
      return Optional.empty();
    }
    return Optional.of(
        "the loop lets %s reach %s; correct its start or its test"
            .formatted(
                failure.phrases().of(failure.core()),
                isOneOver ? found.signedMax() : found.signedMin()));
  }

  /** Whether the code cuts a field out of a word, and leaves the bits beside it in. */
  private boolean isBitField() {
    Trace core = failure.core();
    if (!(core.term() instanceof Term.Binary binary)) {
      return core.term() instanceof Term.Unary unary && unary.op() == UnaryOp.NOT;
    }
    int fieldWidth = ValueText.significantBits(failure.required().value());
    return (binary.op() == BinaryOp.SHIFT_RIGHT || binary.op() == BinaryOp.SHIFT_RIGHT_UNSIGNED)
        && core.operand(0).value().isAny()
        && !core.operand(1).value().isEmpty()
        && core.operand(1).value().allMultiplesOf(fieldWidth, false);
  }

  private boolean isMasked() {
    return failure.core().term() instanceof Term.Binary binary
        && binary.op() == BinaryOp.AND
        && binary.right() instanceof Term.Constant mask
        && mask.value() > 0;
  }

  /** As a tag has; its author may well have meant the bits above it to be free. */
  private boolean hasFixedLowBits() {
    KnownBits bits = failure.required().value().bits();
    long low = Widths.mask(failure.required().patternLength());
    return weaker.freeHighBits().isPresent() && (bits.mask() & low) != 0;
  }

  private boolean isAlignment() {
    return failure.required().fact().clauses().stream()
        .allMatch(clause -> clause instanceof Fact.Multiple || clause.isProvedBy(failure.found()));
  }

  /** A clamp suits a computed level. It would hide a sentinel, or a value that has wrapped. */
  private boolean mayClamp() {
    Term core = failure.core().term();
    boolean isComputed =
        !(core instanceof Term.Variable)
            || failure.phrases().definitionOf(core).orElse(null) instanceof TypeCastTree;
    return isComputed && !sources.includesLength() && !sources.lacksFact() && !slips.canWrap();
  }
}
