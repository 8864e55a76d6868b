package io.github.bitfacts.checker.lower;

import io.github.bitfacts.checker.contract.Contracts;
import io.github.bitfacts.checker.javac.Hierarchy;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.source.SourceClass;

/** The body that is being lowered, with all that the parts of the lowering share. */
record Site(Body body, SourceClass source, Inference inference, Emitter out) {

  Contracts contracts() {
    return source.contracts();
  }

  Hierarchy hierarchy() {
    return source.compilation().hierarchy();
  }
}
