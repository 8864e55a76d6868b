package io.github.bitfacts.checker.differential;

import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.analysis.Analyses;
import io.github.bitfacts.checker.analysis.Analysis;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.source.SourceClass;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.tools.JavaFileObject;

/** Runs one batch of subjects on all their inputs, and holds each value against its inference. */
final class Soundness {
  /** How much was compared, to show that a run without failures was not empty. */
  record Coverage(long methods, long sites, long informative, long unreachable, long values) {
    static final Coverage NONE = new Coverage(0, 0, 0, 0, 0);

    Coverage plus(Coverage other) {
      return new Coverage(
          methods + other.methods,
          sites + other.sites,
          informative + other.informative,
          unreachable + other.unreachable,
          values + other.values);
    }
  }

  private final Batch batch = new Batch();
  private final Probes probes = new Probes();
  private final Map<Integer, Value> results = new HashMap<>();
  private final SortedMap<Integer, String> failures = new TreeMap<>();
  private final SortedMap<Integer, String> rejections = new TreeMap<>();
  private final List<Subject> subjects;
  private long values;
  private int running;
  private List<Long> arguments = List.of();

  private Soundness(List<Subject> subjects) {
    this.subjects = subjects;
  }

  /** Subjects that javac rejects are left out. */
  static Soundness of(List<Subject> subjects) {
    Map<Integer, String> rejected = Map.of();
    while (true) {
      Soundness attempt = new Soundness(subjects);
      attempt.rejections.putAll(rejected);
      if (attempt.compile()) {
        attempt.runAll();
        return attempt;
      }
      rejected = attempt.rejections;
    }
  }

  /** By place in the batch: the first value outside its inference, or a fault in the checker. */
  SortedMap<Integer, String> failures() {
    return failures;
  }

  /** A small source that still fails, under what goes wrong in it. */
  String shrinkFirstFailure() {
    int first = failures.firstKey();
    return Shrinker.shrink(subjects.get(first), failures.get(first), some -> of(some).failures());
  }

  /** By place in the batch: javac's error. */
  SortedMap<Integer, String> rejections() {
    return rejections;
  }

  Coverage coverage() {
    List<Value> inferred = probes.sites().stream().map(Probes.Site::inferred).toList();
    long unreachable = inferred.stream().filter(Value::isEmpty).count();
    long informative = inferred.stream().filter(value -> !value.isAny()).count() - unreachable;
    return new Coverage(results.size(), inferred.size(), informative, unreachable, values);
  }

  private boolean compile() {
    List<JavaFileObject> sources = new ArrayList<>(List.of(Probes.source()));
    for (int i = 0; i < subjects.size(); i++) {
      if (!rejections.containsKey(i)) {
        sources.add(Batch.source(i, subjects.get(i).text()));
      }
    }
    Inspector inspector = new Inspector(this::instrument);
    batch.compile(sources, List.of(inspector));
    inspector.faults().forEach((name, fault) -> failures.put(Batch.indexOf(name), describe(fault)));
    batch.errors().forEach(error -> rejections.putIfAbsent(Batch.indexOf(error), error.toString()));
    return batch.errors().isEmpty();
  }

  private static String describe(Throwable fault) {
    return "the checker threw "
        + fault
        + " at "
        + Arrays.stream(fault.getStackTrace()).limit(4).toList();
  }

  private void instrument(SourceClass source, Analyses analyses) {
    String name = Syntax.elementOf(source.path().getLeaf()).toString();
    if (name.equals(Probes.CLASS_NAME)) {
      return;
    }
    int index = Batch.indexOf(name);
    Map<Tree, Value> inferred = new HashMap<>();
    for (Body body : source.bodies()) {
      Analysis analysis = analyses.of(body);
      Inferences.collect(analysis, inferred);
      if (body.name().equals("run()")) {
        results.put(index, analysis.results(subjects.get(index).result().width()));
      }
      if (!analyses.isReached(body)) {
        Map<Tree, Value> dead = new HashMap<>();
        Inferences.collect(analysis, dead);
        dead.forEach((tree, value) -> inferred.put(tree, Value.empty(value.width())));
      }
    }
    probes.insert(source, inferred);
  }

  private void runAll() {
    ClassLoader loader = batch.loader();
    Probes.listen(loader, this::see);
    results.forEach(
        (index, inferred) -> {
          running = index;
          Runner runner = new Runner(loader, index);
          for (List<Long> each : subjects.get(index).allArguments()) {
            arguments = each;
            runner.run(each).ifPresent(result -> compare("the result", inferred, result));
          }
        });
  }

  private long see(long number, long value) {
    Probes.Site site = probes.sites().get((int) number);
    compare(site.expression(), site.inferred(), value);
    return value;
  }

  private void compare(Object expression, Value inferred, long value) {
    values++;
    if (!inferred.contains(value) && !failures.containsKey(running)) {
      String written = expression.toString().replaceAll("Probe\\.see|, \\d+(?=\\))", "");
      String belief = inferred.isEmpty() ? "unreachable" : inferred.toString();
      failures.put(
          running,
          "run" + arguments + ": " + written + " is " + value + ", but was inferred " + belief);
    }
  }
}
