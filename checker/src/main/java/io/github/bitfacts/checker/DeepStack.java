package io.github.bitfacts.checker;

import org.jspecify.annotations.Nullable;

/**
 * Work that runs, while its caller waits, on a thread with a very large stack. The checker recurses
 * over syntax with more frames than javac does, and must not overflow on code that javac accepts.
 */
abstract class DeepStack implements Runnable, Thread.UncaughtExceptionHandler {
  /** Only the pages that are used cost memory. */
  private static final long BYTES = 256L << 20;

  private @Nullable Throwable failure;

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
    if (failure != null) {
      throw new IllegalStateException(failure);
    }
  }

  @Override
  public final void uncaughtException(Thread worker, Throwable thrown) {
    failure = thrown;
  }
}
