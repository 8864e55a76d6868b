package io.github.bitfacts.benchmarks.adoption;

import io.github.bitfacts.benchmarks.harness.Arguments;
import io.github.bitfacts.benchmarks.harness.BenchmarkException;
import io.github.bitfacts.benchmarks.harness.Folders;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Puts documented facts on real libraries, and counts the false alarms. See docs/adopting.md. */
public final class Adoption {
  private static final Map<String, String> DEFAULTS =
      Map.of("--libraries", "", "--rival", "", "--javac", "");

  private Adoption() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    try {
      run(new Arguments(args, DEFAULTS));
    } catch (BenchmarkException e) {
      System.err.println("error: " + e.getMessage());
      System.exit(2);
    }
  }

  private static void run(Arguments arguments) throws IOException, InterruptedException {
    Path root = Path.of(System.getProperty("bitfacts.root", "")).toAbsolutePath();
    Path annotations = root.resolve("annotations/target/bitfacts-annotations.jar");
    List<Checker> checkers = checkers(root, arguments);

    Report report = new Report();
    for (Library library : arguments.selection("--libraries", List.of(Library.values()))) {
      List<Position> positions = library.positions();
      List<Label> labels = library.labels();
      Path folder = root.resolve("benchmarks/target/adoption/" + library);
      Path sources = folder.resolve("src");
      Folders.delete(folder);
      library.writeSources(root.resolve("benchmarks/target/inputs"), sources);
      Annotator.annotate(sources, positions);
      Folders.listSources(folder);
      for (Checker checker : checkers) {
        List<Alarm> alarms = checker.check(folder, annotations);
        report.add(new Outcome(library, checker, positions.size(), alarms, labels));
      }
    }
    report.print();
  }

  private static List<Checker> checkers(Path root, Arguments arguments) {
    Path ours = root.resolve("checker/target/bitfacts-checker.jar");
    List<String> options = arguments.words("--javac");
    List<String> trusting =
        Stream.concat(options.stream(), Stream.of("-Abitfacts.trustCounters")).toList();
    List<Checker> checkers = new ArrayList<>();
    arguments.file("--rival").ifPresent(jar -> checkers.add(new Checker("rival", jar, List.of())));
    checkers.add(new Checker("bitfacts", ours, options));
    checkers.add(new Checker("trustCounters", ours, trusting));
    return checkers;
  }
}
