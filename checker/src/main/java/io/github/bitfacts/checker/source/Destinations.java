package io.github.bitfacts.checker.source;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreePath;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.SourceText;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Follows an array from where it is mentioned to the code that uses it. */
final class Destinations {
  private final SourceClass source;
  private final ArrayFacts facts;

  Destinations(SourceClass source, ArrayFacts facts) {
    this.source = source;
    this.facts = facts;
  }

  Destination of(TreePath path) {
    Tree array = path.getLeaf();
    TreePath outer = path.getParentPath();
    Tree user = outer.getLeaf();
    if (user instanceof YieldTree yield) {
      return of(source.index().pathOf(Syntax.targetOf(yield)));
    }
    if (user instanceof CaseTree clause && clause.getBody() == array) {
      return of(outer.getParentPath());
    }
    if (facts.choicesOf(user).contains(array)) {
      return of(outer);
    }
    return switch (user.getKind()) {
      case ARRAY_ACCESS -> indexed(array, outer);
      case MEMBER_SELECT -> selected(array, outer);
      case METHOD_INVOCATION, NEW_CLASS -> argument(array, outer);
      case ASSIGNMENT -> assigned(array, (AssignmentTree) user);
      case VARIABLE -> bound((VariableTree) user);
      case ENHANCED_FOR_LOOP ->
          isFlat(array) ? Destination.READ : bound(((EnhancedForLoopTree) user).getVariable());
      case NEW_ARRAY -> Destination.passed(of(outer).contract(), "a row of the new array");
      case RETURN, LAMBDA_EXPRESSION -> returned(source.index().bodyAround(path));
      case PLUS_ASSIGNMENT ->
          Syntax.writtenBy(user) == array ? Destination.REBOUND : Destination.READ;
      case INSTANCE_OF ->
          ((InstanceOfTree) user).getPattern() == null ? Destination.READ : Destination.UNKNOWN;
      case EQUAL_TO, NOT_EQUAL_TO, PLUS, EXPRESSION_STATEMENT, SYNCHRONIZED, ASSERT ->
          Destination.READ;
      default -> Destination.UNKNOWN;
    };
  }

  private Destination indexed(Tree array, TreePath access) {
    if (((ArrayAccessTree) access.getLeaf()).getExpression() != array) {
      return Destination.READ; // a boxed index
    }
    if (isWritten(access)) {
      return Destination.written(facts.contractOf(array));
    }
    return isFlat(array) ? Destination.READ : of(access);
  }

  private static boolean isWritten(TreePath access) {
    Tree user = access.getParentPath().getLeaf();
    if (user instanceof ParenthesizedTree) {
      return isWritten(access.getParentPath());
    }
    return Syntax.writtenBy(user) == access.getLeaf();
  }

  /** An array's members are its length, clone(), and the harmless methods of Object. */
  private Destination selected(Tree array, TreePath select) {
    TreePath call = select.getParentPath();
    boolean clones = ArrayMethods.originalOf(call.getLeaf()) == array;
    return clones ? copied(array, call) : Destination.READ;
  }

  /** A copy of a nested array shares its rows. */
  private Destination copied(Tree array, TreePath copy) {
    return isFlat(array) ? Destination.READ : of(copy);
  }

  private Destination assigned(Tree array, AssignmentTree assignment) {
    ExpressionTree target = assignment.getVariable();
    return target == array
        ? Destination.REBOUND
        : Destination.passed(facts.contractOf(target), "'" + SourceText.printed(target) + "'");
  }

  Destination bound(VariableTree declaration) {
    Element variable = Syntax.declaredBy(declaration);
    return new Destination(
        Destination.Kind.PASSED,
        facts.contractOf(variable),
        variable.getKind().isField() ? null : variable,
        "'" + declaration.getName() + "'");
  }

  private Destination returned(Body body) {
    TypeMirror type = body.resultType(source.compilation().hierarchy());
    if (type.getKind() == TypeKind.VOID) {
      return Destination.READ;
    }
    Contract contract = type.getKind() == TypeKind.ARRAY ? body.signature().result() : null;
    return Destination.passed(contract, "the result of " + body.name());
  }

  private Destination argument(Tree array, TreePath path) {
    Tree call = path.getLeaf();
    List<? extends ExpressionTree> arguments = Syntax.argumentsOf(call);
    int position = arguments.indexOf(array);
    if (position < 0) {
      return Destination.UNKNOWN;
    }
    return switch (ArrayMethods.roleOf(call)) {
      case RETURNS, CLONE -> Destination.READ;
      case INSPECTS ->
          isFlat(array) || !bringsUserCode(arguments, array)
              ? Destination.READ
              : Destination.UNKNOWN;
      case COPY_OF -> copied(array, path);
      case SORT ->
          isFlat(array) ? Destination.written(facts.contractOf(array)) : Destination.UNKNOWN;
      case FILL ->
          position > 0 && isFlat(arguments.get(0))
              ? Destination.READ
              : stored(array, arguments.get(0));
      case ARRAYCOPY ->
          position == 0 && isFlat(array) ? Destination.READ : stored(array, arguments.get(2));
      case UNKNOWN, READS -> parameter(Syntax.typeOf(array), call, position);
    };
  }

  /** A comparator, or the equals() of another array's elements, would be handed the rows. */
  private static boolean bringsUserCode(List<? extends ExpressionTree> arguments, Tree array) {
    for (Tree other : arguments) {
      if (other != array && !JavaTypes.isPlainData(JavaTypes.innermost(Syntax.typeOf(other)))) {
        return true;
      }
    }
    return false;
  }

  /** The array is either the one that is stored into, or gives it rows. */
  private Destination stored(Tree array, Tree into) {
    if (array == into) {
      return Destination.written(facts.contractOf(into));
    }
    return Destination.passed(facts.contractOf(into), "'" + SourceText.printed(into) + "'");
  }

  /** Takes a call, a {@code new} or a method reference. */
  Destination parameter(TypeMirror array, Tree call, int position) {
    ExecutableElement callee = Syntax.calleeOf(call);
    if (JavaTypes.isFlatArray(array) && ArrayMethods.reads(callee, position, source.contracts())) {
      return Destination.READ;
    }
    int last = callee.getParameters().size() - 1;
    int index = Math.min(position, last);
    VariableElement parameter = callee.getParameters().get(index);
    boolean gathered = index == last && Syntax.gathersVarargs(call);
    boolean takesArray = JavaTypes.dimensions(parameter.asType()) > (gathered ? 1 : 0);
    boolean inView =
        Symbols.isNonOverridable(callee)
            && !Symbols.assignsComponentsImplicitly(callee)
            && source.index().bodyOf(callee) != null;
    return new Destination(
        Destination.Kind.PASSED,
        takesArray ? source.contracts().signature(callee).parameter(index) : null,
        inView ? parameter : null,
        "parameter " + Body.nameOfParameter(callee, index));
  }

  private static boolean isFlat(Tree array) {
    return JavaTypes.isFlatArray(Syntax.typeOf(array));
  }
}
