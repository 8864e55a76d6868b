package io.github.bitfacts.checker.analysis;

import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.lower.Inference;
import io.github.bitfacts.checker.program.Program;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.source.SourceClass;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Infers nothing. */
final class Declarations implements Inference {
  private final SourceClass source;

  Declarations(SourceClass source) {
    this.source = source;
  }

  @Override
  public @Nullable Value resultOf(ExecutableElement method) {
    return null;
  }

  @Override
  public boolean isHarmless(ExecutableElement method) {
    return false;
  }

  @Override
  public Optional<Program> programOf(ExecutableElement method) {
    return Optional.empty();
  }

  @Override
  public @Nullable Value valueOf(VariableElement finalField) {
    return null;
  }

  @Override
  public @Nullable Value captured(Body.Closure closure, VariableElement variable) {
    return null;
  }

  @Override
  public @Nullable Value elementsOf(Tree array) {
    Contract contract = source.arrays().contractOf(array);
    return contract == null ? null : contract.value();
  }

  @Override
  public @Nullable Integer lengthOf(Tree array) {
    return null;
  }
}
