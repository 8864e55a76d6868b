package io.github.bitfacts.checker.lower;

import io.github.bitfacts.checker.program.Program;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.source.SourceClass;

/** A body's program, and the links from it back to the source. */
public record Lowered(Program program, Ledger ledger) {

  /**
   * Lowers a body.
   *
   * @throws LimitException if it is too large
   */
  public static Lowered of(
      Body body,
      SourceClass source,
      Inference inference,
      boolean trustAsserts,
      OnFailure onFailure) {
    Emitter out = new Emitter(source, onFailure);
    return new Lowering(new Site(body, source, inference, out), trustAsserts).run();
  }
}
