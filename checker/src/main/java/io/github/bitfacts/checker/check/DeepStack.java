package io.github.bitfacts.checker.check;

import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.javac.TreeSize;
import org.jspecify.annotations.Nullable;

/**
 * Work that runs, while its caller waits, on a thread with a very large stack. The checker recurses
 * over syntax with more frames than javac does, and must not overflow on code that javac accepts.
 */
public abstract class DeepStack implements Runnable, Thread.UncaughtExceptionHandler {
  /** Only the pages that are used cost memory. */
  private static final long BYTES = 256L << 20;

  /** A class of this size fits on any thread's stack, which saves two waits for a free core. */
  private static final int SMALL_NODES = 5_000;

  private static final int SMALL_DEPTH = 100;

  private @Nullable Throwable failure;

  /** Does work whose recursion follows the given syntax; on this thread, if that is small. */
  public final void runOver(Tree syntax) {
    if (TreeSize.isWithin(syntax, SMALL_NODES, SMALL_DEPTH)) {
      run();
    } else {
      runAndWait();
    }
  }

  final void runAndWait() {
    Thread worker = new Thread(null, this, "bitfacts", BYTES);
    worker.setUncaughtExceptionHandler(this);
    worker.start();
    boolean interrupted = false;
    while (worker.isAlive()) {
      try {
        worker.join();
      } catch (InterruptedException e) {
        interrupted = true; // javac's data must never be used by two threads at once
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    if (failure != null) {
      throw new IllegalStateException(failure);
    }
  }

  @Override
  public final void uncaughtException(Thread worker, Throwable thrown) {
    failure = thrown;
  }
}
