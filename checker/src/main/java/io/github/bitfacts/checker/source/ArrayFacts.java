package io.github.bitfacts.checker.source;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Syntax;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Which fact the elements of an array expression are held to, and which arrays never change. */
public final class ArrayFacts {
  private final SourceClass source;
  private final Map<Element, Contract> inherited;
  private final Destinations destinations;
  private final Map<Element, Boolean> readOnly = new HashMap<>();

  ArrayFacts(SourceClass source, Map<Element, Contract> inherited) {
    this.source = source;
    this.inherited = inherited;
    this.destinations = new Destinations(source, this);
  }

  /** The contract of an array variable. A parameter's inherited one binds it as its own would. */
  public @Nullable Contract contractOf(Element variable) {
    if (variable.asType().getKind() != TypeKind.ARRAY) {
      return null;
    }
    Contract contract = inherited.get(variable);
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
      ExpressionTree original = ArrayMethods.originalOf(expression);
      if (original == null) {
        return source.contracts().signature(Syntax.calleeOf(expression)).result();
      }
      return JavaTypes.isFlatArray(Syntax.typeOf(original)) ? null : contractOf(original);
    }
    return Syntax.elementOf(expression) instanceof VariableElement variable
        ? contractOf(variable)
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
  public List<ExpressionTree> choicesOf(Tree expression) {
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
    return ArrayMethods.roleOf(expression) == ArrayMethods.Role.RETURNS
        ? List.of(Syntax.argumentsOf(expression).get(0))
        : List.of();
  }

  private boolean keepsType(TypeCastTree cast) {
    TypeMirror operand = Syntax.typeOf(cast.getExpression());
    return operand.getKind() == TypeKind.NULL
        || source.compilation().hierarchy().isSameErasure(operand, Syntax.typeOf(cast));
  }

  public Destination destinationOf(Tree expression) {
    return destinations.of(source.index().pathOf(expression));
  }

  /** The destination of what a pattern or a for-each loop puts into its variable. */
  public Destination destinationOfBinding(VariableTree variable) {
    return destinations.bound(variable);
  }

  /** The destination of an array that a method reference gives to its method. */
  public Destination destinationOfArgument(
      MemberReferenceTree reference, int position, TypeMirror array) {
    return destinations.parameter(array, reference, position);
  }

  /** Whether the array in a variable is neither written, stored, returned nor replaced. */
  public boolean isReadOnly(Element variable) {
    Boolean known = readOnly.get(variable);
    if (known == null) {
      known = allAliasesRead(variable);
      readOnly.put(variable, known);
    }
    return known;
  }

  private boolean allAliasesRead(Element variable) {
    Set<Element> seen = new HashSet<>(Set.of(variable));
    Deque<Element> aliases = new ArrayDeque<>(seen);
    while (!aliases.isEmpty()) {
      for (TreePath use : source.index().usesOf(aliases.pop())) {
        Destination destination = destinations.of(use);
        Element alias = destination.variable();
        if (alias == null && destination.kind() != Destination.Kind.READ) {
          return false;
        }
        if (alias != null && seen.add(alias)) {
          aliases.push(alias);
        }
      }
    }
    return true;
  }
}
