package io.github.bitfacts.checker.analysis;

import io.github.bitfacts.checker.domain.Fact;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.lower.SourceMap;
import io.github.bitfacts.checker.lower.Subject;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;

/** All that a subject can be: the join of what the class supplies to it. */
final class Summary extends Equation {
  private static final int CHANGES_BEFORE_WIDENING = 2;
  private static final int CHANGES_WITH_THRESHOLDS = 12;

  record Part(Job job, SourceMap.Write supply) {
    Value value() {
      return job.valueOf(supply);
    }
  }

  /** The facts that {@link Induction} has tried on it in vain. */
  final Set<Fact> unproved = new HashSet<>();

  private final Subject subject;
  private final List<Part> parts = new ArrayList<>();
  private final Set<Job> suppliers = new LinkedHashSet<>();
  private final Value seed;
  private Value value;
  private Set<Long> thresholds = Set.of();
  private int changes;
  private boolean isGivenUp;

  /** The seed is what it can be with no help from any code. */
  Summary(Subject subject, Value seed) {
    this.subject = subject;
    this.seed = seed;
    this.value = seed;
  }

  Value value() {
    return value;
  }

  void add(Job job, SourceMap.Write supply) {
    suppliers.add(job);
    parts.add(new Part(job, supply));
  }

  List<Part> parts() {
    return Collections.unmodifiableList(parts);
  }

  /** Whether it has the fact if all its parts do, and that is worth finding out. */
  boolean mayHave(Fact fact) {
    return !isGivenUp && fact.isProvedBy(seed) && !unproved.contains(fact);
  }

  /** Takes a set that is proved to hold all its values. */
  void narrowTo(Value proved) {
    value = value.meet(proved);
  }

  @Override
  Collection<Job> sources() {
    return suppliers;
  }

  /** Takes in what its suppliers give now, and tells whether that was news. */
  boolean grow(boolean mayWiden) {
    Value joined = value.join(supplied());
    if (joined.isSubsetOf(value)) {
      return false;
    }
    if (mayWiden && !value.isEmpty() && ++changes >= CHANGES_BEFORE_WIDENING) {
      long[] stops = steadyThresholds();
      joined = changes > CHANGES_BEFORE_WIDENING ? value.widen(joined, stops) : joined;
    }
    value = joined;
    return true;
  }

  /** What true summaries supply is true too, and may be less than widening has made of it. */
  void narrow() {
    Value exact = value.meet(supplied());
    value = exact.isEmpty() || isGivenUp ? value : exact;
  }

  /**
   * A parameter or a field with no value at all is set by code that never runs, as far as can be
   * seen. That is taken for a sign of something unseen. Tells whether it was so.
   */
  boolean doubtIfEmpty() {
    boolean isDoubtful =
        value.isEmpty()
            && subject.kind() != Subject.Kind.RESULT
            && subject.kind() != Subject.Kind.CAPTURED;
    if (isDoubtful) {
      giveUp();
    }
    return isDoubtful;
  }

  void giveUp() {
    value = Value.any(value.width());
    isGivenUp = true;
  }

  List<Supply> supplies() {
    return isGivenUp
        ? List.of()
        : parts.stream()
            .map(
                part ->
                    new Supply(
                        subject,
                        part.supply.where(),
                        part.value(),
                        part.supply.observation().value().isFloat()))
            .toList();
  }

  private Value supplied() {
    Value all = seed;
    for (Part part : parts) {
      all = all.join(part.value());
    }
    return all;
  }

  /** One that has moved since the last round is computed from this value, and would only creep. */
  private long[] steadyThresholds() {
    Set<Long> earlier = thresholds;
    thresholds = new TreeSet<>();
    for (Part part : changes <= CHANGES_WITH_THRESHOLDS ? parts : List.<Part>of()) {
      LongStream.of(part.job.thresholdsOf(part.supply)).forEach(thresholds::add);
    }
    return thresholds.stream().filter(earlier::contains).mapToLong(Long::longValue).toArray();
  }
}
