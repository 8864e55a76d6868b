package io.github.bitfacts.checker;

import com.google.auto.service.AutoService;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import io.github.bitfacts.checker.javac.Compilation;
import io.github.bitfacts.checker.javac.InternalsAccess;

/**
 * Starts the checker if javac did not. javac stops starting processors once the earlier ones have
 * claimed every annotation, and the code would then pass in silence.
 *
 * <p>This is not API: it is public only so that javac can load it.
 */
@AutoService(Plugin.class)
public final class FallbackPlugin implements Plugin {
  /** Called by javac. */
  public FallbackPlugin() {}

  @Override
  public String getName() {
    return "BitFacts";
  }

  @Override
  public boolean autoStart() {
    return true;
  }

  @Override
  public void init(JavacTask task, String... arguments) {
    task.addTaskListener(
        new TaskListener() {
          @Override
          public void finished(TaskEvent event) {
            if (event.getKind() == TaskEvent.Kind.ANNOTATION_PROCESSING
                && InternalsAccess.obtain()) {
              startIfPassedOver(Compilation.of(task));
            }
          }
        });
  }

  private static void startIfPassedOver(Compilation compilation) {
    if (compilation.errorCount() == 0
        && !compilation.isChecked()
        && compilation.asksFor(BitFactsChecker.class.getName())) {
      new BitFactsChecker().init(compilation.environment());
    }
  }
}
