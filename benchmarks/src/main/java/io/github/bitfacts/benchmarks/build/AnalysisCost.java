package io.github.bitfacts.benchmarks.build;

import com.sun.management.ThreadMXBean;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import io.github.bitfacts.benchmarks.harness.BenchmarkException;
import io.github.bitfacts.checker.BitFactsChecker;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** The time that the checker alone spends on one class, and the MiB that it allocates. */
record AnalysisCost(double milliseconds, double allocated) {
  static AnalysisCost of(String source) throws IOException {
    JavaFileObject file =
        new SimpleJavaFileObject(URI.create("string:///Subject.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return source;
          }
        };
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, diagnostics, null, null, List.of(file));
    task.setProcessors(List.of(new BitFactsChecker()));

    // Listeners are told in the order of their arrival, so these two enclose the checker's.
    List<AnalysisCost> readings = new ArrayList<>();
    task.addTaskListener(
        new Meter(readings) {
          @Override
          public void started(TaskEvent event) {
            if (event.getKind() == TaskEvent.Kind.ANALYZE) {
              task.addTaskListener(new Meter(readings));
            }
          }
        });
    task.analyze();
    if (!diagnostics.getDiagnostics().isEmpty()) {
      throw new BenchmarkException("the method must pass: " + diagnostics.getDiagnostics().get(0));
    }
    AnalysisCost before = readings.get(0);
    AnalysisCost after = readings.get(1);
    return new AnalysisCost(
        after.milliseconds - before.milliseconds, after.allocated - before.allocated);
  }

  /** Reads the clock, and the allocation of all threads, when javac has analysed a class. */
  private static class Meter implements TaskListener {
    private final ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    private final List<AnalysisCost> readings;

    Meter(List<AnalysisCost> readings) {
      this.readings = readings;
    }

    @Override
    public void finished(TaskEvent event) {
      if (event.getKind() == TaskEvent.Kind.ANALYZE) {
        double allocated = threads.getTotalThreadAllocatedBytes() / (double) (1 << 20);
        readings.add(new AnalysisCost(System.nanoTime() / 1e6, allocated));
      }
    }
  }
}
