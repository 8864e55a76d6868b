package io.github.bitfacts.checker.advice;

import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.flow.Trace;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds the operations to blame for a failure, by trying their repairs on the values: a repair is
 * offered only if the fact then holds.
 */
final class Slips {
  /** Terms to look at behind the failing value. */
  private static final int REACH = 100;

  private final Failure failure;
  private final SignSlips signs;
  private final WrapSlips wraps;
  private final Set<Term> seen = new HashSet<>();
  private final List<Slip> suspects = new ArrayList<>();

  Slips(Failure failure) {
    this.failure = failure;
    this.signs = new SignSlips(failure);
    this.wraps = new WrapSlips(failure);
    collect(failure.trace(), List.of());
  }

  boolean canWrap() {
    return !ofKind(Slip.Kind.WRAP_AROUND).isEmpty();
  }

  /** The fewest slips whose repair proves the fact; none if there are no such. */
  List<Slip> cure() {
    for (Slip.Kind kind : Slip.Kind.values()) {
      if (failure.isProvedBy(repaired(ofKind(kind)))) {
        return fewest(ofKind(kind), failure::isProvedBy);
      }
    }
    return failure.isProvedBy(repaired(suspects))
        ? fewest(suspects, failure::isProvedBy)
        : List.of();
  }

  /** Those whose repair at least leaves no negative value, where the fact allows none. */
  List<Slip> cureOfNegatives() {
    List<Slip> tried = new ArrayList<>(ofKind(Slip.Kind.NEGATIVE_REMAINDER));
    Value allowed = failure.required().value();
    if (allowed.signedMax() > Byte.MAX_VALUE) {
      tried.addAll(ofKind(Slip.Kind.EXTENDED_SIGN));
    }
    Predicate<Value> hasNoNegative = value -> value.negativePart().isEmpty();
    return hasNoNegative.test(allowed) && hasNoNegative.test(repaired(tried))
        ? fewest(tried, hasNoNegative)
        : List.of();
  }

  private List<Slip> ofKind(Slip.Kind kind) {
    return suspects.stream().filter(slip -> slip.kind() == kind).toList();
  }

  private List<Slip> fewest(List<Slip> slips, Predicate<Value> suffices) {
    List<Slip> needed = slips;
    for (Slip slip : slips) {
      List<Slip> others = needed.stream().filter(other -> !other.equals(slip)).toList();
      needed = suffices.test(repaired(others)) ? others : needed;
    }
    return needed;
  }

  /** The users of a value come nearest first. */
  private void collect(Trace value, List<Trace> users) {
    if (seen.size() >= REACH || !seen.add(value.term()) || value.value().isEmpty()) {
      return;
    }
    List<Trace> within = Stream.concat(Stream.of(value), users.stream()).toList();
    for (Trace part : partsOf(value)) {
      collect(part, within);
    }
    signs.at(value, users).or(() -> wraps.at(value, users)).ifPresent(suspects::add);
  }

  /** A choice is the work of a library model or of an earlier check, and holds no slip. */
  private static List<Trace> partsOf(Trace value) {
    if (value.term() instanceof Term.Select) {
      return List.of();
    }
    return value.term() instanceof Term.Variable ? value.branches() : value.operands();
  }

  private Value repaired(List<Slip> slips) {
    return new Repair(slips).valueOf(failure.trace());
  }

  /** A term's value, from those of its operands or of the branches that meet in it. */
  static Value combine(Term term, List<Value> parts) {
    if (term instanceof Term.Variable && !parts.isEmpty()) {
      return parts.stream().reduce(Value.empty(term.width()), Value::join);
    }
    if (parts.stream().anyMatch(Value::isEmpty)) {
      return Value.empty(term.width());
    }
    if (term instanceof Term.OfTwo pair) {
      return pair.apply(parts.get(0), parts.get(1));
    }
    return term instanceof Term.OfOne single ? single.apply(parts.get(0)) : Value.any(term.width());
  }

  /** The values that the code would compute without some slips. */
  private final class Repair {
    private final Map<Term, Slip> slips = new HashMap<>();
    private final Map<Term, Value> changed = new HashMap<>();
    private final Set<Term> visited = new HashSet<>();

    /** Ruling out a wrap-around only removes runs, so what tests have shown still holds. */
    private final boolean keepsKnowledge;

    Repair(List<Slip> repaired) {
      repaired.forEach(slip -> slips.put(slip.term(), slip));
      keepsKnowledge = repaired.stream().allMatch(slip -> slip.kind() == Slip.Kind.WRAP_AROUND);
    }

    Value valueOf(Trace value) {
      Term term = value.term();
      if (seen.contains(term) && visited.add(term)) {
        compute(value);
      }
      Value result = changed.get(term);
      if (result == null) {
        return value.value();
      }
      return keepsKnowledge ? result.meet(value.value()) : result;
    }

    private void compute(Trace value) {
      Term term = value.term();
      if (value.isLoopVariable() && keepsKnowledge && !slips.isEmpty()) {
        changed.put(term, value.value().nonNegativePart()); // a guess, for the rounds before
      }
      List<Trace> parts = partsOf(value);
      List<Value> values = parts.stream().map(this::valueOf).toList();
      changed.remove(term);
      Slip slip = slips.get(term);
      if (values.stream().anyMatch(Value::isEmpty) && !(term instanceof Term.Variable)) {
        return;
      }
      if (slip != null) {
        changed.put(term, slip.meant().apply(values));
      } else if (parts.stream().anyMatch(part -> changed.containsKey(part.term()))) {
        changed.put(term, combine(term, values));
      }
    }
  }
}
