package io.github.bitfacts.checker.arrays;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Patterns;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.library.ArrayRole;
import io.github.bitfacts.checker.source.SourceClass;
import java.util.List;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What is known of the arrays of one top-level class. */
public final class ArrayFacts {

  final SourceClass source;
  final Uses uses;
  private final Contents contents;

  /** The dataflow tells what the elements of an initializer can be; null if it does not know. */
  public ArrayFacts(SourceClass source, Function<Tree, @Nullable Value> values) {
    this.source = source;
    this.uses = new Uses(source, this);
    this.contents = new Contents(source, this, values);
  }

  /** What the integers in an array can be, at whatever depth; null if unknown. */
  public @Nullable Value elementsOf(Tree array) {
    return contents.elementsOf(array);
  }

  /** The length of an array that is new, or is in a final field; null if unknown. */
  public @Nullable Integer lengthOf(Tree array) {
    return contents.lengthOf(array);
  }

  /** The contract that the place to which a new array goes holds its elements to; null if none. */
  public @Nullable Contract requiredOf(NewArrayTree creation) {
    return uses.of(creation).contract();
  }

  /** The contract of an array variable. A parameter's inherited one binds it as its own would. */
  @Nullable Contract contractOf(Element variable) {
    if (variable.asType().getKind() != TypeKind.ARRAY) {
      return null;
    }
    Contract contract = source.contractOfParameter(variable);
    return contract != null ? contract : source.contracts().declared(variable);
  }

  /** The contract that every element of the array keeps, through every alias; null if none. */
  public @Nullable Contract contractOf(Tree expression) {
    // Seen as an Object[], an array of boxes or of rows would take anything.
    TypeMirror type = Syntax.typeOf(expression);
    if (type.getKind() != TypeKind.ARRAY || JavaTypes.integer(JavaTypes.innermost(type)) == null) {
      return null;
    }
    List<ExpressionTree> choices = choicesOf(expression);
    if (!choices.isEmpty()) {
      return sharedBy(choices);
    }
    if (expression instanceof ArrayAccessTree row) {
      return contractOf(row.getExpression());
    }
    if (expression instanceof AssignmentTree assignment) {
      return contractOf(assignment.getVariable());
    }
    if (expression instanceof MethodInvocationTree) {
      ExpressionTree original = originalOf(expression);
      if (original == null) {
        return source.contracts().signature(Syntax.calleeOf(expression)).result();
      }
      return JavaTypes.isFlatArray(Syntax.typeOf(original)) ? null : contractOf(original);
    }
    return Syntax.elementOf(expression) instanceof VariableElement variable
        ? contractOf(variable)
        : null;
  }

  /** The contract of the array that a record's accessor gives to a pattern (JLS 14.30.2). */
  @Nullable Contract contractMatchedBy(BindingPatternTree pattern) {
    ExecutableElement accessor = Patterns.accessorBehind(source.index().pathOf(pattern));
    return accessor != null && accessor.getReturnType().getKind() == TypeKind.ARRAY
        ? source.contracts().signature(accessor).result()
        : null;
  }

  private @Nullable Contract sharedBy(List<ExpressionTree> choices) {
    Contract shared = null;
    for (ExpressionTree choice : choices) {
      if (choice.getKind() != Tree.Kind.NULL_LITERAL) {
        Contract contract = contractOf(choice);
        if (contract == null || (shared != null && !Contract.same(shared, contract))) {
          return null;
        }
        shared = contract;
      }
    }
    return shared;
  }

  /** The operands, one of which the expression evaluates to; none for most expressions. */
  List<ExpressionTree> choicesOf(Tree expression) {
    if (expression instanceof ParenthesizedTree parenthesized) {
      return List.of(parenthesized.getExpression());
    }
    if (expression instanceof ConditionalExpressionTree conditional) {
      return List.of(conditional.getTrueExpression(), conditional.getFalseExpression());
    }
    if (expression instanceof SwitchExpressionTree selection) {
      return source.index().resultsOf(selection);
    }
    if (expression instanceof TypeCastTree cast && keepsType(cast)) {
      return List.of(cast.getExpression());
    }
    return source.library().arrayRoleOf(expression) == ArrayRole.RETURNS
        ? List.of(Syntax.argumentsOf(expression).get(0))
        : List.of();
  }

  private boolean keepsType(TypeCastTree cast) {
    TypeMirror operand = Syntax.typeOf(cast.getExpression());
    return operand.getKind() == TypeKind.NULL
        || source.compilation().hierarchy().isSameErasure(operand, Syntax.typeOf(cast));
  }

  /** The array that a {@code clone} or {@code copyOf} copies; null for another expression. */
  @Nullable ExpressionTree originalOf(Tree expression) {
    return switch (source.library().arrayRoleOf(expression)) {
      case CLONE -> Syntax.receiverOf(expression);
      case COPY_OF -> Syntax.argumentsOf(expression).get(0);
      default -> null;
    };
  }
}
