package io.github.bitfacts.checker.arrays;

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
import io.github.bitfacts.checker.library.ArrayRole;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.source.SourceClass;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Follows an array from where it is mentioned to the code that uses it. */
final class Uses {
  private final SourceClass source;
  private final ArrayFacts arrays;
  private final Map<Element, Boolean> readOnly = new HashMap<>();

  Uses(SourceClass source, ArrayFacts arrays) {
    this.source = source;
    this.arrays = arrays;
  }

  /** Whether the array in a variable is neither written, stored, returned nor replaced. */
  boolean isReadOnly(Element variable) {
    return readOnly.computeIfAbsent(variable, this::allAliasesRead);
  }

  private boolean allAliasesRead(Element variable) {
    Set<Element> seen = new HashSet<>(Set.of(variable));
    Deque<Element> aliases = new ArrayDeque<>(seen);
    while (!aliases.isEmpty()) {
      for (TreePath mention : source.index().usesOf(aliases.pop())) {
        Use use = of(mention);
        Element alias = use.variable();
        if (alias == null && use.kind() != Use.Kind.READ) {
          return false;
        }
        if (alias != null && seen.add(alias)) {
          aliases.push(alias);
        }
      }
    }
    return true;
  }

  Use of(Tree expression) {
    return of(source.index().pathOf(expression));
  }

  Use of(TreePath path) {
    Tree array = path.getLeaf();
    TreePath outer = path.getParentPath();
    Tree user = outer.getLeaf();
    if (user instanceof YieldTree yield) {
      return of(Syntax.targetOf(yield));
    }
    if (user instanceof CaseTree clause && clause.getBody() == array) {
      return of(outer.getParentPath());
    }
    if (arrays.choicesOf(user).contains(array)) {
      return of(outer);
    }
    return switch (user.getKind()) {
      case ARRAY_ACCESS -> indexed(array, outer);
      case MEMBER_SELECT -> selected(array, outer);
      case METHOD_INVOCATION, NEW_CLASS -> argument(array, outer);
      case ASSIGNMENT -> assigned(array, (AssignmentTree) user);
      case VARIABLE -> bound((VariableTree) user);
      case ENHANCED_FOR_LOOP ->
          isFlat(array) ? Use.READ : bound(((EnhancedForLoopTree) user).getVariable());
      case NEW_ARRAY -> rowOf(of(outer));
      case RETURN, LAMBDA_EXPRESSION -> returned(source.index().bodyAround(path));
      case PLUS_ASSIGNMENT -> Syntax.writtenBy(user) == array ? Use.rebound(user) : Use.READ;
      case INSTANCE_OF -> ((InstanceOfTree) user).getPattern() == null ? Use.READ : Use.UNKNOWN;
      case EQUAL_TO, NOT_EQUAL_TO, PLUS, EXPRESSION_STATEMENT, SYNCHRONIZED, ASSERT -> Use.READ;
      default -> Use.UNKNOWN;
    };
  }

  private static Use rowOf(Use whole) {
    return Use.passed(whole.contract(), whole.holder(), "a row of the new array");
  }

  private Use indexed(Tree array, TreePath access) {
    if (((ArrayAccessTree) access.getLeaf()).getExpression() != array) {
      return Use.READ; // a boxed index
    }
    if (isWritten(access)) {
      return Use.written(arrays.contractOf(array), access.getLeaf());
    }
    return isFlat(array) ? Use.READ : of(access);
  }

  private static boolean isWritten(TreePath access) {
    Tree user = access.getParentPath().getLeaf();
    if (user instanceof ParenthesizedTree) {
      return isWritten(access.getParentPath());
    }
    return Syntax.writtenBy(user) == access.getLeaf();
  }

  /** An array's members are its length, clone(), and the harmless methods of Object. */
  private Use selected(Tree array, TreePath select) {
    TreePath call = select.getParentPath();
    boolean clones = arrays.originalOf(call.getLeaf()) == array;
    return clones ? copied(array, call) : Use.READ;
  }

  /** A copy of a nested array shares its rows. */
  private Use copied(Tree array, TreePath copy) {
    return isFlat(array) ? Use.READ : of(copy);
  }

  private Use assigned(Tree array, AssignmentTree assignment) {
    ExpressionTree target = assignment.getVariable();
    return target == array ? Use.rebound(assignment) : storedIn(target);
  }

  private Use storedIn(Tree target) {
    String name = "'" + SourceText.printed(target) + "'";
    return Use.passed(arrays.contractOf(target), ArrayFacts.holderOf(target), name);
  }

  /** What a declaration, a pattern or a for-each loop puts into its variable. */
  Use bound(VariableTree declaration) {
    Element variable = Syntax.declaredBy(declaration);
    Contract contract = arrays.contractOf(variable);
    String name = "'" + declaration.getName() + "'";
    return variable.getKind().isField()
        ? Use.passed(contract, variable, name)
        : Use.bound(contract, variable, name);
  }

  private Use returned(Body body) {
    TypeMirror type = body.resultType(source.compilation().hierarchy());
    if (type.getKind() == TypeKind.VOID) {
      return Use.READ;
    }
    Contract contract = type.getKind() == TypeKind.ARRAY ? body.signature().result() : null;
    return Use.passed(contract, body.method(), "the result of " + body.name());
  }

  private Use argument(Tree array, TreePath path) {
    Tree call = path.getLeaf();
    List<? extends ExpressionTree> arguments = Syntax.argumentsOf(call);
    int position = arguments.indexOf(array);
    if (position < 0) {
      return Use.UNKNOWN;
    }
    Tree receiver = Syntax.receiverOf(call);
    if (receiver != null && Syntax.typeOf(receiver).getKind() == TypeKind.ARRAY) {
      return Use.READ; // equals(), which an array has from Object (JLS 10.7)
    }
    return switch (source.library().arrayRoleOf(call)) {
      case RETURNS -> Use.READ;
      case INSPECTS -> isFlat(array) || !bringsUserCode(arguments, array) ? Use.READ : Use.UNKNOWN;
      case COPY_OF -> copied(array, path);
      case SORT -> isFlat(array) ? Use.written(arrays.contractOf(array), call) : Use.UNKNOWN;
      case FILL ->
          position > 0 && isFlat(arguments.get(0))
              ? Use.READ
              : stored(array, arguments.get(0), call);
      case ARRAYCOPY ->
          position == 0 && isFlat(array) ? Use.READ : stored(array, arguments.get(2), call);
      case UNKNOWN, READS, SEARCHES, CLONE, CHARACTERS, CONSTANTS ->
          parameter(Syntax.typeOf(array), call, position);
    };
  }

  /** A comparator, or the equals() of another array's elements, would be handed the rows. */
  private static boolean bringsUserCode(List<? extends ExpressionTree> arguments, Tree array) {
    return arguments.stream()
        .filter(other -> other != array)
        .anyMatch(other -> !JavaTypes.isPlainData(JavaTypes.innermost(Syntax.typeOf(other))));
  }

  /** The array is either the one that is stored into, or gives it rows. */
  private Use stored(Tree array, Tree into, Tree call) {
    return array == into ? Use.written(arrays.contractOf(into), call) : storedIn(into);
  }

  /** Takes a call, a {@code new} or a method reference. */
  Use parameter(TypeMirror array, Tree call, int position) {
    ExecutableElement callee = Syntax.calleeOf(call);
    ArrayRole role = source.library().of(callee).arrayRole();
    boolean reads =
        role == ArrayRole.READS
            || role == ArrayRole.INSPECTS
            || (role == ArrayRole.SEARCHES && position == 0);
    if (reads && JavaTypes.isFlatArray(array)) {
      return Use.READ;
    }
    int last = callee.getParameters().size() - 1;
    int index = Math.min(position, last);
    VariableElement parameter = callee.getParameters().get(index);
    boolean gathered = index == last && Syntax.gathersVarargs(call);
    boolean takesArray = JavaTypes.dimensions(parameter.asType()) > (gathered ? 1 : 0);
    boolean inView =
        source.members().isFixed(callee) && !Symbols.assignsComponentsImplicitly(callee);
    Contract contract = takesArray ? source.contracts().signature(callee).parameter(index) : null;
    String name = "parameter " + Body.nameOfParameter(callee, index);
    return inView ? Use.bound(contract, parameter, name) : Use.passed(contract, null, name);
  }

  private static boolean isFlat(Tree array) {
    return JavaTypes.isFlatArray(Syntax.typeOf(array));
  }
}
