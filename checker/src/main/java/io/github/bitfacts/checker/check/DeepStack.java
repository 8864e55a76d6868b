package io.github.bitfacts.checker.check;

import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.javac.TreeSize;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/**
 * Runs work, while its caller waits, on a thread with a very large stack. The checker recurses over
 * syntax with more frames than javac does, and must not overflow on code that javac accepts.
 */
public final class DeepStack {
  /** Only the pages that are used cost memory. */
  private static final long BYTES = 256L << 20;

  /** A class of this size fits on any thread's stack, which saves two waits for a free core. */
  private static final int SMALL_NODES = 5_000;

  private static final int SMALL_DEPTH = 100;

  private DeepStack() {}

  /** Does work whose recursion follows the given syntax; on this thread, if that is small. */
  public static void runOver(Tree syntax, Runnable work) {
    if (TreeSize.isWithin(syntax, SMALL_NODES, SMALL_DEPTH)) {
      work.run();
    } else {
      run(work);
    }
  }

  /** The wait outlasts an interrupt: javac's data must never be used by two threads at once. */
  static void run(Runnable work) {
    try {
      CompletableFuture.runAsync(work, task -> new Thread(null, task, "bitfacts", BYTES).start())
          .join();
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
    }
  }
}
