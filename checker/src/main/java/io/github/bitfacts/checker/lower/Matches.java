package io.github.bitfacts.checker.lower;

import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.domain.Comparison;
import io.github.bitfacts.checker.javac.Patterns;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.program.Origin;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.term.Term;
import java.util.Iterator;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** Case labels and patterns. */
final class Matches {
  private final Lowering code;
  private final Emitter out;

  Matches(Lowering code) {
    this.code = code;
    this.out = code.out;
  }

  /** Takes a case label or a whole {@code instanceof}. */
  Term match(Tree test, Operand subject) {
    if (Syntax.constantOf(test) != null
        && subject instanceof Operand.Int selector
        && code.operators.constant(test) instanceof Operand.Int label) {
      Operand.Bool matches = code.operators.compare(Comparison.EQUAL, selector, label);
      out.notes.operation(test, Tree.Kind.EQUAL_TO, matches, selector, out.notes.leaf(test, label));
      return matches.term();
    }

    bind(test instanceof InstanceOfTree check ? check.getPattern() : test, subject);
    return out.choice(
            Origin.Kind.READ,
            test instanceof InstanceOfTree ? test : code.source.text().quote("case ", test, ""))
        .term();
  }

  private void bind(@Nullable Tree pattern, Operand subject) {
    if (pattern instanceof BindingPatternTree binding) {
      VariableTree variable = binding.getVariable();
      code.assignments.assignLocal(Syntax.declaredBy(variable), subject, variable);
    } else if (pattern != null && Patterns.isRecordPattern(pattern)) {
      code.paths.runHiddenCode(pattern);
      Iterator<ExecutableElement> accessors = Patterns.accessorsOf(pattern).iterator();
      for (Tree component : Patterns.componentsOf(pattern)) {
        ExecutableElement accessor = accessors.next();
        Contract contract = code.contracts.signature(accessor).result();
        String name = Body.nameOf(accessor);
        bind(component, out.unknown(accessor.getReturnType(), contract, Origin.Kind.RESULT, name));
      }
    }
  }
}
