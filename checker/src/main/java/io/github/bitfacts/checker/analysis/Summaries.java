package io.github.bitfacts.checker.analysis;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import io.github.bitfacts.checker.arrays.ArrayFacts;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.lower.Inference;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.program.Program;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.source.SourceClass;
import io.github.bitfacts.checker.term.IntType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * Infers from the code of the same top-level class, and from no other: a build that recompiles only
 * some files must not leave a proof standing on code that has since changed.
 */
final class Summaries implements Inference {
  private final SourceClass source;
  private final Analyses analyses;
  private @Nullable ArrayFacts arrays;

  Summaries(SourceClass source, Analyses analyses) {
    this.source = source;
    this.analyses = analyses;
  }

  @Override
  public @Nullable Value resultOf(ExecutableElement method) {
    Analysis analysis = analysisOf(method);
    IntType type = JavaTypes.integer(method.getReturnType());
    return analysis == null ? null : analysis.results(type == null ? 1 : type.width());
  }

  @Override
  public boolean isHarmless(ExecutableElement method) {
    boolean locks = method.getModifiers().contains(Modifier.SYNCHRONIZED);
    Analysis analysis = locks ? null : analysisOf(method);
    return analysis != null && !analysis.sourceMap().disturbsFields();
  }

  @Override
  public Optional<Program> programOf(ExecutableElement method) {
    return Optional.ofNullable(analysisOf(method)).map(Analysis::program);
  }

  private @Nullable Analysis analysisOf(ExecutableElement method) {
    return analyses.ifAvailable(source.index().bodyOf(method));
  }

  @Override
  public @Nullable Value valueOf(VariableElement field) {
    IntType type = JavaTypes.integer(field.asType());
    if (type == null || !source.declares(field)) {
      return null;
    }
    List<Body> writers = writersOf(field);
    Value all = Value.empty(type.width());
    for (Body writer : writers) {
      Analysis analysis = analyses.ifAvailable(writer);
      if (analysis == null) {
        return null;
      }
      all = all.join(analysis.writtenTo(field, type.width()));
    }
    return writers.isEmpty() ? null : all;
  }

  /** The bodies that can assign a final field; none if javac may write the assignment. */
  private List<Body> writersOf(VariableElement field) {
    Body initializer = source.index().bodyOf(field);
    if (initializer != null) {
      return List.of(initializer);
    }
    TypeElement owner = Symbols.owner(field);
    boolean isStatic = Symbols.isStatic(field);
    List<Body> writers = new ArrayList<>();
    if ((isStatic || owner.getKind() != ElementKind.RECORD)
        && source.index().declarationOf(owner) instanceof ClassTree tree) {
      for (Tree member : tree.getMembers()) {
        Body body = source.index().bodyAt(member);
        if (body != null && body.initializes(isStatic) && mayAssign(body)) {
          writers.add(body);
        }
      }
    }
    return writers;
  }

  /** Spares the analysis of the many initializers that are a mere constant. */
  private static boolean mayAssign(Body body) {
    return !(body.tree() instanceof VariableTree field)
        || Syntax.constantOf(field.getInitializer()) == null;
  }

  @Override
  public @Nullable Value captured(Body.Closure closure, VariableElement variable) {
    Analysis enclosing = analyses.ifAvailable(closure.enclosing());
    if (enclosing == null) {
      return null;
    }
    List<Instruction.Observe> seen = enclosing.sourceMap().capturesOf(closure.tree(), variable);
    return seen.isEmpty() ? null : enclosing.flow().valueOf(seen, seen.get(0).value().width());
  }

  @Override
  public ArrayFacts arrays() {
    if (arrays == null) {
      arrays = new ArrayFacts(source, this::valueAt);
    }
    return arrays;
  }

  private @Nullable Value valueAt(Tree expression) {
    Analysis analysis =
        analyses.ifAvailable(source.index().bodyAround(source.index().pathOf(expression)));
    return analysis == null ? null : analysis.valueOf(expression);
  }
}
