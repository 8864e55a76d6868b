package io.github.bitfacts.checker.differential;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.source.SourceClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.tools.JavaFileObject;

/** What one subject does on each of its inputs. */
record Runs(List<Run> all) {
  /**
   * One call of {@code run}.
   *
   * @param offered the value of each {@code return} that ran: a finally block can overrule one
   */
  record Run(List<Long> arguments, List<Long> offered, OptionalLong result) {}

  LongSummaryStatistics results() {
    return all.stream().flatMapToLong(run -> run.result().stream()).summaryStatistics();
  }

  /** By place in the list; subjects that javac rejects are left out. */
  static SortedMap<Integer, Runs> of(List<Subject> subjects) {
    Map<Integer, JavaFileObject> valid = new TreeMap<>();
    for (int i = 0; i < subjects.size(); i++) {
      valid.put(i, Batch.source(i, subjects.get(i).text()));
    }
    Batch batch;
    do {
      batch = compile(List.copyOf(valid.values()));
      batch.errors().forEach(error -> valid.remove(Batch.indexOf(error)));
    } while (!batch.errors().isEmpty());

    ClassLoader loader = batch.loader();
    List<Long> offered = new ArrayList<>();
    Probes.listen(
        loader,
        (site, value) -> {
          offered.add(value);
          return value;
        });
    SortedMap<Integer, Runs> runs = new TreeMap<>();
    for (int index : valid.keySet()) {
      Runner runner = new Runner(loader, index);
      List<Run> all = new ArrayList<>();
      for (List<Long> arguments : subjects.get(index).allArguments()) {
        offered.clear();
        OptionalLong result = runner.run(arguments);
        all.add(new Run(arguments, List.copyOf(offered), result));
      }
      runs.put(index, new Runs(all));
    }
    return runs;
  }

  private static Batch compile(List<JavaFileObject> subjects) {
    List<JavaFileObject> sources = new ArrayList<>(subjects);
    sources.add(Probes.source());
    Batch batch = new Batch();
    Inspector inspector =
        new Inspector((source, analyses) -> new Probes().insert(source, returnsOf(source)));
    batch.compile(sources, List.of(inspector));
    for (Throwable fault : inspector.faults().values()) {
      throw new IllegalStateException(fault);
    }
    return batch;
  }

  private static Map<Tree, Value> returnsOf(SourceClass source) {
    Map<Tree, Value> returned = new HashMap<>();
    TreeScanner<Void, Void> scanner =
        new TreeScanner<>() {
          @Override
          public Void scan(Tree tree, Void unused) {
            if (tree instanceof ReturnTree exit) {
              returned.put(exit.getExpression(), Value.any(Long.SIZE));
            }
            boolean isOtherBody = tree instanceof ClassTree || tree instanceof LambdaExpressionTree;
            return isOtherBody ? null : super.scan(tree, null);
          }
        };
    for (Body body : source.bodies()) {
      if (body.name().equals("run()")) {
        scanner.scan(body.tree(), null);
      }
    }
    return returned;
  }
}
