package io.github.bitfacts.checker.differential;

import io.github.bitfacts.annotations.Bits;
import io.github.bitfacts.annotations.Range;
import io.github.bitfacts.annotations.Reveal;
import io.github.bitfacts.checker.differential.Probes.Probe;
import io.github.bitfacts.checker.testing.Javac;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.tools.Diagnostic;

/**
 * What the checker has promised about the values at one probe.
 *
 * @param wasRefused the checker reported that this write may break its fact
 */
record Expectation(Probe probe, Belief belief, boolean wasRefused) {
  /** Whether the site's holder has a fact, or is revealed. None has both. */
  static boolean existsFor(Site site) {
    return Stream.of(Reveal.class, Range.class, Bits.class)
        .anyMatch(annotation -> site.holder().getAnnotation(annotation) != null);
  }

  /** Takes the diagnostics of the probe's class. */
  static Expectation of(Probe probe, List<Diagnostic<?>> diagnostics) {
    Optional<Belief> fact = Belief.declaredOn(probe.site().holder(), probe.type());
    if (fact.isEmpty()) {
      return new Expectation(probe, revealed(probe, diagnostics), false);
    }
    boolean wasRefused =
        probe.site().role() != Site.Role.READ
            && diagnostics.stream()
                .filter(said -> probe.start() <= said.getPosition())
                .filter(said -> said.getPosition() < probe.end())
                .anyMatch(said -> isRefusal(Javac.message(said)));
    return new Expectation(probe, fact.get(), wasRefused);
  }

  static boolean isRefusal(String message) {
    return message.startsWith("[bitfacts:unproven]") || message.startsWith("[bitfacts:violated]");
  }

  boolean isMetBy(long value) {
    if (probe.site().role() == Site.Role.HANDOVER && wasRefused) {
      return false; // whoever else holds the array can break the fact at any time
    }
    // A return that was accepted is judged at the call, where it is known to have taken effect.
    return (probe.site().role() == Site.Role.RETURN && !wasRefused)
        || belief.admits().test(probe.site().held(value, probe.type()));
  }

  String describeBreach(long value) {
    return "%s is %d, but was %s"
        .formatted(
            probe.site().holder().getSimpleName(),
            probe.site().held(value, probe.type()),
            belief.text());
  }

  private static Belief revealed(Probe probe, List<Diagnostic<?>> diagnostics) {
    return diagnostics.stream()
        .filter(said -> said.getKind() == Diagnostic.Kind.NOTE)
        .filter(note -> note.getPosition() == probe.declaredAt())
        .findFirst()
        .map(note -> Belief.revealedBy(Javac.message(note), probe.type()))
        .orElse(new Belief("not revealed", value -> false));
  }
}
