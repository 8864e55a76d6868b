package io.github.bitfacts.checker.lower;

import io.github.bitfacts.checker.arrays.ArrayFacts;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.program.Program;
import io.github.bitfacts.checker.source.Body;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** What lowering may ask about other code of the same top-level class. Null means "unknown". */
public interface Inference {

  /**
   * The integer or boolean that a private method returns; for a void one, true if it can return.
   */
  @Nullable Value resultOf(ExecutableElement method);

  /** Whether a private method that returns normally has written no field. */
  boolean isHarmless(ExecutableElement method);

  Optional<Program> programOf(ExecutableElement method);

  /** What a final field holds once it is set. */
  @Nullable Value valueOf(VariableElement finalField);

  /** What a local of an enclosing body holds when it is captured. */
  @Nullable Value captured(Body.Closure closure, VariableElement variable);

  ArrayFacts arrays();
}
