package io.github.bitfacts.checker.arrays;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Patterns;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.library.ArrayRole;
import io.github.bitfacts.checker.source.SourceClass;
import io.github.bitfacts.checker.term.IntType;
import java.util.List;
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

  public ArrayFacts(SourceClass source) {
    this.source = source;
    this.uses = new Uses(source, this);
  }

  /**
   * What can get into the array that an expression gives; null if that is not known.
   *
   * @param followsWrites whether to look beyond tables that are never written
   */
  public @Nullable Contents contentsOf(Tree array, boolean followsWrites) {
    IntType type = JavaTypes.integer(JavaTypes.innermost(Syntax.typeOf(array)));
    return type == null ? null : new Tracker(this, type, followsWrites).contentsOf(array);
  }

  /** The same, for every array that a variable can hold. */
  public @Nullable Contents contentsOf(Element variable, boolean followsWrites) {
    IntType type = JavaTypes.integer(JavaTypes.innermost(variable.asType()));
    return type == null ? null : new Tracker(this, type, followsWrites).contentsOf(variable);
  }

  /** The variable that an expression names, or takes a row of; null if there is none. */
  public static @Nullable Element holderOf(Tree expression) {
    Tree tree = Syntax.withoutParentheses(expression);
    if (tree instanceof ArrayAccessTree row) {
      return holderOf(row.getExpression());
    }
    return Syntax.elementOf(tree) instanceof VariableElement variable ? variable : null;
  }

  /** The length of an array that is new, or is in a final field; null unless it is a constant. */
  public @Nullable Integer lengthOf(Tree array) {
    Tree origin =
        Syntax.elementOf(array) instanceof VariableElement field
                && field.getKind().isField()
                && Symbols.isFinal(field)
            ? originOf(field)
            : array;
    if (origin instanceof MethodInvocationTree call) {
      return lengthOfResult(call);
    }
    return origin instanceof NewArrayTree creation ? lengthOfNew(creation) : null;
  }

  private @Nullable Integer lengthOfResult(MethodInvocationTree call) {
    if (source.library().arrayRoleOf(call) == ArrayRole.CONSTANTS) {
      return source.constantCountOf(Symbols.owner(Syntax.calleeOf(call)));
    }
    String text = textOf(call);
    return text == null ? null : text.length();
  }

  private static @Nullable Integer lengthOfNew(NewArrayTree creation) {
    if (creation.getInitializers() != null) {
      return creation.getInitializers().size();
    }
    Long length = Syntax.constantOf(creation.getDimensions().get(0));
    return length == null ? null : length.intValue();
  }

  /** Whether a {@code new} with dimensions makes any integer. */
  static boolean hasZeros(NewArrayTree creation) {
    TypeMirror type = Syntax.typeOf(creation);
    return creation.getDimensions().size() == JavaTypes.dimensions(type)
        && JavaTypes.innermost(type).getKind().isPrimitive()
        && creation.getDimensions().stream().noneMatch(length -> IndexLoops.is(length, 0));
  }

  /** A variable's initializer, its pattern, or the array over whose rows it loops. */
  @Nullable Tree originOf(Element variable) {
    if (!source.declares(variable)
        || !(source.index().declarationOf(variable) instanceof VariableTree declaration)) {
      return null;
    }
    Tree around = source.index().pathOf(declaration).getParentPath().getLeaf();
    if (around instanceof BindingPatternTree) {
      return around;
    }
    return around instanceof EnhancedForLoopTree loop
        ? loop.getExpression()
        : declaration.getInitializer();
  }

  /** The text in {@code "constant".toCharArray()}. */
  @Nullable String textOf(Tree array) {
    String text = Syntax.constantReceiverOf(array);
    return text != null && source.library().arrayRoleOf(array) == ArrayRole.CHARACTERS
        ? text
        : null;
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
