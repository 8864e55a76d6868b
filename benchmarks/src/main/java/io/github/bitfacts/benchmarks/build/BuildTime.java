package io.github.bitfacts.benchmarks.build;

import io.github.bitfacts.benchmarks.harness.Arguments;
import io.github.bitfacts.benchmarks.harness.BenchmarkException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Times cold javac processes with each tool in turn, and prints a Markdown table. */
public final class BuildTime {
  private static final Map<String, String> DEFAULTS =
      Map.of(
          "--rows", "",
          "--tools", "",
          "--rounds", "7",
          "--jdk", System.getProperty("java.home"),
          "--rival", "",
          "--javac", "");

  private final Path root = Path.of(System.getProperty("bitfacts.root", "")).toAbsolutePath();
  private final Path inputs = root.resolve("benchmarks/target/inputs");
  private final Path work = root.resolve("benchmarks/target/build-time");
  private final Arguments arguments;

  private BuildTime(Arguments arguments) {
    this.arguments = arguments;
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    try {
      new BuildTime(new Arguments(args, DEFAULTS)).run();
    } catch (BenchmarkException e) {
      System.err.println("error: " + e.getMessage());
      System.exit(2);
    }
  }

  private void run() throws IOException, InterruptedException {
    Files.createDirectories(work);
    Tool baseline = Tool.doNothing(work);
    List<Tool> tools = toolsBeside(baseline);
    List<Row> rows = arguments.selection("--rows", List.of(Row.values()));
    int rounds = arguments.positive("--rounds");
    Path annotations = root.resolve("annotations/target/bitfacts-annotations.jar");

    System.out.println(
        "| Row | Tool | Seconds | Time ratio | CPU ratio | Heap, MiB | Heap ratio | Resident, MiB"
            + " |");
    System.out.println("|---|---|--:|--:|--:|--:|--:|--:|");
    for (Row row : rows) {
      Workspace workspace = new Workspace(row, jdkFor(row), work, inputs, annotations);
      Map<Tool, List<Cost>> costs =
          measure(workspace, tools.stream().filter(row::takes).toList(), rounds);
      List<Cost> base = costs.getOrDefault(baseline, List.of());
      costs.forEach((tool, runs) -> print(row, tool, runs, base));
    }
  }

  private List<Tool> toolsBeside(Tool baseline) {
    Tool checker = Tool.bitFacts("bitfacts", root.resolve("checker/target/bitfacts-checker.jar"));
    List<Tool> all = List.of(Tool.plain(), baseline, checker, Tool.valueChecker(inputs));
    List<Tool> tools = new ArrayList<>(arguments.selection("--tools", all));
    if (!tools.contains(baseline)) {
      tools.add(0, baseline);
    }
    arguments.file("--rival").ifPresent(jar -> tools.add(Tool.bitFacts("rival", jar)));
    return tools;
  }

  private Map<Tool, List<Cost>> measure(Workspace workspace, List<Tool> tools, int rounds)
      throws IOException, InterruptedException {
    List<String> options = arguments.words("--javac");
    Map<Tool, List<Cost>> costs = new LinkedHashMap<>();
    List<Tool> order = new ArrayList<>(tools);
    for (int round = 0; round < rounds; round++) {
      for (Tool tool : order) {
        Cost cost = workspace.compile(tool, options);
        costs.computeIfAbsent(tool, unused -> new ArrayList<>()).add(cost);
      }
      Collections.rotate(order, 1); // no tool always runs first
    }
    return costs;
  }

  /** java.base is compiled by the JDK that ships its sources, which not every JDK does. */
  private Path jdkFor(Row row) throws IOException {
    Path chosen = Path.of(arguments.text("--jdk")).toAbsolutePath();
    if (!Files.isExecutable(chosen.resolve("bin/javac"))) {
      throw new BenchmarkException("--jdk takes the home of a JDK, not " + chosen);
    }
    List<Path> candidates = new ArrayList<>(List.of(chosen));
    Path installed = Path.of("/usr/lib/jvm");
    if (Files.isDirectory(installed)) {
      try (Stream<Path> homes = Files.list(installed)) {
        homes.sorted().forEach(candidates::add);
      }
    }
    for (Path jdk : candidates) {
      if (row != Row.JAVA_BASE || Files.exists(jdk.resolve("lib/src.zip"))) {
        System.err.println("Measuring " + row + " with " + jdk);
        return jdk;
      }
    }
    throw new BenchmarkException("java.base needs a JDK with lib/src.zip; name one with --jdk");
  }

  private static void print(Row row, Tool tool, List<Cost> runs, List<Cost> baseline) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %.2f | %s | %.2f | %.0f | %.2f | %.0f |%n",
        row,
        tool,
        Spread.of(runs, Cost::seconds).median(),
        Spread.ofRatios(runs, baseline, Cost::seconds),
        Spread.ofRatios(runs, baseline, Cost::cpuSeconds).median(),
        Spread.of(runs, Cost::heap).median(),
        Spread.ofRatios(runs, baseline, Cost::heap).median(),
        Spread.of(runs, Cost::resident).median());
  }
}
