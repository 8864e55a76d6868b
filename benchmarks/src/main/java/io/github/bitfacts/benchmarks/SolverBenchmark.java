package io.github.bitfacts.benchmarks;

import io.github.bitfacts.checker.BitFactsChecker;
import io.github.bitfacts.checker.proof.Verdict;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** The solver's cost beside a cold javac run on an empty class. */
public final class SolverBenchmark {
  private static final Path ROOT = Path.of(System.getProperty("bitfacts.root", ""));
  private static final Path TRICKS = ROOT.resolve("checker/src/test/resources/tricks");
  private static final Path WORK = ROOT.resolve("benchmarks/target/solver");
  private static final String ANNOTATIONS =
      ROOT.resolve("annotations/target/bitfacts-annotations.jar").toString();
  private static final String CHECKER =
      ROOT.resolve("checker/target/bitfacts-checker.jar").toString();
  private static final int RUNS = 5;

  private static final List<String> UNDECIDABLE =
      List.of(
          "a * b - (a & b) * (a | b) - (a & ~b) * (~a & b)",
          "(a >>> 33) * (b >>> 33) == (1L << 61) - 1 ? 1 : 0");

  private SolverBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    Files.createDirectories(WORK);
    Path empty = Files.writeString(WORK.resolve("Empty.java"), "class Empty {}");
    double javac = median(() -> coldJavac(empty.toString()));
    System.out.printf("cold javac on an empty class: %.0f ms%n", javac);
    tricks(javac);
    for (String expression : UNDECIDABLE) {
      givingUp(expression, javac);
    }
    scaling("one in each method", "", i -> "void m" + i + "(char x) { use(x + " + i + "); }", "");
    String start = "void m(@Range(from = 0, to = 255) int x, int y) {";
    scaling("all in one method", start, i -> "use(x + " + i + ");", "}");
    scaling("each under an if", start, i -> "if (y > " + i + ") use(x + " + i + ");", "}");
    scaling("each after an exit", start, i -> "if (y == " + i + ") return; use(y + x);", "}");
    scaling("each on the last", start, i -> "x += y & " + i + ";", "}");
  }

  private static void tricks(double javac) throws IOException {
    List<SolverCalls.Call> calls;
    try (Stream<Path> files = Files.list(TRICKS)) {
      calls = solverCalls(files.sorted().toList());
    }
    for (int round = 0; round < RUNS; round++) {
      calls.forEach(SolverCalls.Call::run);
    }
    for (Class<? extends Verdict> kind : List.of(Verdict.Proved.class, Verdict.Refuted.class)) {
      List<Double> times =
          calls.stream()
              .filter(call -> kind.isInstance(call.run()))
              .map(call -> median(call::run))
              .sorted()
              .toList();
      double median = times.get(times.size() / 2);
      double slowest = times.get(times.size() - 1);
      System.out.printf(
          "%s tricks %s: median %.2f ms, %.2f%% of javac; slowest %.0f ms, %.0f%%%n",
          times.size(),
          kind.getSimpleName(),
          median,
          100 * median / javac,
          slowest,
          100 * slowest / javac);
    }
  }

  private static void givingUp(String expression, double javac) throws IOException {
    Path file =
        sample("@Range(from = 0, to = 0) long f(long a, long b) { return " + expression + "; }");
    SolverCalls.Call call = solverCalls(List.of(file)).get(0);
    double warm = median(call::run);
    double with =
        median(() -> coldJavac("-cp", ANNOTATIONS, "-processorpath", CHECKER, file.toString()));
    double without =
        median(
            () ->
                coldJavac(
                    "-cp",
                    ANNOTATIONS,
                    "-processorpath",
                    CHECKER,
                    "-Abitfacts.solver=off",
                    file.toString()));
    System.out.printf(
        "%s: %s after %.2f javac runs warm, %.2f cold%n",
        expression, call.run().getClass().getSimpleName(), warm / javac, (with - without) / javac);
  }

  private static void scaling(String shape, String start, IntFunction<String> fact, String end)
      throws IOException {
    List<Double> times = new ArrayList<>();
    // The larger goes first, so that the smaller is as warm.
    for (int count : new int[] {1_000, 100}) {
      String facts =
          IntStream.rangeClosed(1, count).mapToObj(fact).collect(Collectors.joining("\n"));
      Path file = sample("void use(@Range(from = 0, to = 255) int v) {}" + start + facts + end);
      times.add(median(() -> compile(List.of(file), new BitFactsChecker())));
    }
    System.out.printf(
        "failing facts, %s: 100 take %.0f ms, 1,000 take %.1f times that%n",
        shape, times.get(1), times.get(0) / times.get(1));
  }

  private static Path sample(String members) throws IOException {
    return Files.writeString(
        WORK.resolve("Sample.java"),
        "import io.github.bitfacts.annotations.*; class Sample {" + members + "}");
  }

  private static List<SolverCalls.Call> solverCalls(List<Path> files) {
    SolverCalls collector = new SolverCalls();
    compile(files, collector);
    return collector.calls;
  }

  private static void compile(List<Path> files, Processor processor) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    List<String> options = List.of("-cp", ANNOTATIONS, "-d", WORK.toString(), "-Xmaxerrs", "10000");
    try (StandardJavaFileManager manager = compiler.getStandardFileManager(null, null, null)) {
      JavaCompiler.CompilationTask task =
          compiler.getTask(
              null,
              manager,
              new DiagnosticCollector<JavaFileObject>(),
              options,
              null,
              manager.getJavaFileObjectsFromPaths(files));
      task.setProcessors(List.of(processor));
      task.call();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void coldJavac(String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "javac").toString());
    command.addAll(List.of(arguments));
    try {
      new ProcessBuilder(command)
          .redirectError(ProcessBuilder.Redirect.DISCARD)
          .start()
          .onExit()
          .join();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** In milliseconds. */
  private static double median(Runnable work) {
    List<Long> times = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      work.run();
      times.add(System.nanoTime() - start);
    }
    times.sort(Comparator.naturalOrder());
    return times.get(RUNS / 2) / 1e6;
  }
}
