package io.github.bitfacts.checker.differential;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import io.github.bitfacts.checker.testing.Javac;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/**
 * Compiles one batch of subjects with the checker and runs them. In each run, the first fact to
 * break must be at a write that the checker refused; until then every revealed value must hold.
 */
final class Soundness {
  /** Class initializers run once for each loading, so a subject is loaded anew this often. */
  private static final int RUNS_FOR_EACH_LOADING = 32;

  private static final int MAX_LOADINGS = 8;

  /**
   * How much was compared, to show that a run without failures was not empty.
   *
   * @param informative probes whose belief is narrower than their type, yet not empty
   * @param refusedBreaches runs that ended in a broken fact, at a write that the checker refused
   */
  record Coverage(
      long classes,
      long probes,
      long informative,
      long unreachable,
      long values,
      long refusedBreaches) {
    static final Coverage NONE = new Coverage(0, 0, 0, 0, 0, 0);

    Coverage plus(Coverage other) {
      return new Coverage(
          classes + other.classes,
          probes + other.probes,
          informative + other.informative,
          unreachable + other.unreachable,
          values + other.values,
          refusedBreaches + other.refusedBreaches);
    }
  }

  private final SortedMap<Integer, String> failures = new TreeMap<>();
  private final SortedMap<Integer, String> rejections = new TreeMap<>();
  private final List<Subject> subjects;
  private Coverage coverage = Coverage.NONE;

  /** Subjects that javac rejects are left out. */
  Soundness(List<Subject> subjects) {
    this.subjects = subjects;
    // Only "all" reports a crash in a warning; only "needed" can skip a body that it should check.
    judge(0, "-Abitfacts.analyze=needed");
    judge(1, "-Abitfacts.analyze=all");
  }

  /** By place in the batch: the first broken promise, or a fault in the checker. */
  SortedMap<Integer, String> failures() {
    return failures;
  }

  /** By place in the batch: the error of javac, or of the checker about an annotation. */
  SortedMap<Integer, String> rejections() {
    return rejections;
  }

  Coverage coverage() {
    return coverage;
  }

  /** A small source that still fails in the same way, under what goes wrong in it. */
  String shrinkFirstFailure() {
    int first = failures.firstKey();
    String failure = failures.get(first);
    return Shrinker.shrink(
        subjects.get(first),
        failure,
        some ->
            Maps.filterValues(
                new Soundness(some).failures(), other -> kindOf(other).equals(kindOf(failure))));
  }

  private static List<String> kindOf(String failure) {
    return Stream.of("unchecked", "was declared", "was inferred")
        .filter(failure::contains)
        .toList();
  }

  private void judge(int seedParity, String option) {
    List<Integer> chosen = new ArrayList<>();
    for (int i = 0; i < subjects.size(); i++) {
      if ((subjects.get(i).seed() & 1) == seedParity) {
        chosen.add(i);
      }
    }
    while (!chosen.isEmpty()) {
      Trial trial = new Trial();
      if (trial.compile(chosen, option)) {
        trial.run(chosen);
        return;
      }
      chosen.removeAll(rejections.keySet());
    }
  }

  /** One run of javac, and the runs of what it wrote. */
  private final class Trial {
    private final Batch batch = new Batch();
    private final Probes probes = new Probes(batch, Expectation::existsFor);
    private final List<Expectation> expectations = new ArrayList<>();
    private List<Long> arguments = List.of();
    private boolean isBroken;
    private long values;
    private long refusedBreaches;

    boolean compile(List<Integer> chosen, String option) {
      List<JavaFileObject> sources = new ArrayList<>(List.of(Probes.source()));
      chosen.forEach(index -> sources.add(Batch.source(index, subjects.get(index).text())));
      // As warnings, so that javac still writes the classes.
      batch.compile(
          sources,
          List.of(Checker.create(), probes),
          option,
          "-Abitfacts.unproven=warn",
          "-Abitfacts.violated=warn",
          "-Abitfacts.unchecked=warn");
      batch.errors().forEach(e -> rejections.putIfAbsent(Batch.indexOf(e), e.toString()));
      return batch.errors().isEmpty();
    }

    void run(List<Integer> chosen) {
      readDiagnostics();
      ClassLoader parent = probes.reportingTo(this::see);
      for (int index : chosen) {
        runSubject(index, new Runner(batch, parent, index));
      }
      long unreachable = expectations.stream().filter(e -> e.belief().isUnreachable()).count();
      long narrow = expectations.stream().filter(e -> e.belief().narrows(e.probe().type())).count();
      coverage =
          coverage.plus(
              new Coverage(
                  chosen.size(),
                  expectations.size(),
                  narrow - unreachable,
                  unreachable,
                  values,
                  refusedBreaches));
    }

    private void readDiagnostics() {
      ListMultimap<Integer, Diagnostic<?>> bySubject = ArrayListMultimap.create();
      for (Diagnostic<? extends JavaFileObject> diagnostic : batch.diagnostics()) {
        String message = Javac.message(diagnostic);
        if (message.startsWith("[bitfacts:")) {
          bySubject.put(Batch.indexOf(diagnostic), diagnostic);
        }
        if (message.startsWith("[bitfacts:unchecked]")) {
          failures.putIfAbsent(Batch.indexOf(diagnostic), message.replaceAll("\\s+", " "));
        }
      }
      probes.all().forEach(p -> expectations.add(Expectation.of(p, bySubject.get(p.subject()))));
    }

    private void runSubject(int index, Runner runner) {
      Subject subject = subjects.get(index);
      List<List<Long>> inputs = new ArrayList<>(subject.allArguments());
      Collections.shuffle(inputs, new Random(subject.seed()));
      int loadings = 1;
      for (int i = 0; i < inputs.size() && loadings <= MAX_LOADINGS; i++) {
        arguments = inputs.get(i);
        isBroken = false;
        runner.run(arguments);
        // A broken fact may live on in a static field.
        if (isBroken || (i + 1) % RUNS_FOR_EACH_LOADING == 0) {
          runner.unload();
          loadings++;
        }
      }
    }

    private long see(long number, long value) {
      if (isBroken) {
        return value;
      }
      values++;
      Expectation expectation = expectations.get((int) number);
      if (!expectation.isMetBy(value)) {
        isBroken = true;
        if (expectation.wasRefused()) {
          refusedBreaches++;
        } else {
          failures.putIfAbsent(
              expectation.probe().subject(),
              "run" + arguments + ": " + expectation.describeBreach(value));
        }
      }
      return value;
    }
  }
}
