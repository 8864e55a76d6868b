package io.github.bitfacts.benchmarks.build;

import io.github.bitfacts.benchmarks.harness.BenchmarkException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What one javac process took. Memory is in MiB. Without GNU time, CPU and resident are NaN. */
record Cost(double seconds, double cpuSeconds, double heap, double resident) {
  private static final Path TIME = Path.of("/usr/bin/time");
  private static final boolean HAS_GNU_TIME =
      System.getProperty("os.name").equals("Linux") && Files.isExecutable(TIME);
  private static final Pattern HEAP_AFTER_COLLECTION = Pattern.compile("->(\\d+)M\\(");

  /** Runs a javac command in a folder, and leaves what it printed in the log. */
  static Cost of(List<String> javac, Path folder, Path log)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    if (HAS_GNU_TIME) {
      command.addAll(List.of(TIME.toString(), "--output=time.log", "--format=%U %S %M"));
    }
    command.addAll(javac);
    command.add("-J-Xlog:gc:file=gc.log::filecount=0");
    ProcessBuilder process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());

    long start = System.nanoTime();
    int status = process.start().waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (status != 0) {
      throw new BenchmarkException("javac failed, so its time means nothing; see " + log);
    }
    double heap = peakHeap(folder.resolve("gc.log"));
    if (!HAS_GNU_TIME) {
      return new Cost(seconds, Double.NaN, heap, Double.NaN);
    }
    String[] usage = Files.readString(folder.resolve("time.log")).trim().split(" ", -1);
    double cpuSeconds = Double.parseDouble(usage[0]) + Double.parseDouble(usage[1]);
    return new Cost(seconds, cpuSeconds, heap, Double.parseDouble(usage[2]) / 1024);
  }

  /** Before a collection the heap is as full as the collector lets it be, whatever is live. */
  private static double peakHeap(Path gcLog) throws IOException {
    return HEAP_AFTER_COLLECTION
        .matcher(Files.readString(gcLog))
        .results()
        .mapToDouble(match -> Double.parseDouble(match.group(1)))
        .max()
        .orElse(Double.NaN);
  }
}
