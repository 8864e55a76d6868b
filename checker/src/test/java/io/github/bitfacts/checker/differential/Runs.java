package io.github.bitfacts.checker.differential;

import java.util.ArrayList;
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
    Probes probes;
    do {
      List<JavaFileObject> sources = new ArrayList<>(valid.values());
      sources.add(Probes.source());
      batch = new Batch();
      probes = new Probes(batch, Runs::isReturnOfRun);
      batch.compile(sources, List.of(probes));
      batch.errors().forEach(error -> valid.remove(Batch.indexOf(error)));
    } while (!batch.errors().isEmpty());

    List<Long> offered = new ArrayList<>();
    ClassLoader parent =
        probes.reportingTo(
            (site, value) -> {
              offered.add(value);
              return value;
            });
    SortedMap<Integer, Runs> runs = new TreeMap<>();
    for (int index : valid.keySet()) {
      Runner runner = new Runner(batch, parent, index);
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

  private static boolean isReturnOfRun(Site site) {
    return site.role() == Site.Role.RETURN && site.holder().getSimpleName().contentEquals("run");
  }
}
