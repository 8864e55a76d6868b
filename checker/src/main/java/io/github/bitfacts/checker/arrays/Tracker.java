package io.github.bitfacts.checker.arrays;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.library.ArrayRole;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.source.SourceClass;
import io.github.bitfacts.checker.term.IntType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@link Contents} of an array: it follows the array back to where it is made, and from
 * there to everything that can hold it. Whatever leaves its sight may get any value.
 */
final class Tracker {
  /** Mentions to follow before giving up, which keeps the work for a class linear. */
  private static final int REACH = 2_000;

  private final SourceClass source;
  private final ArrayFacts arrays;
  private final IntType type;
  private final boolean followsWrites;
  private final Set<Element> holders = new HashSet<>();
  private final Deque<Element> unvisited = new ArrayDeque<>();
  private final List<Tree> stored = new ArrayList<>();
  private final List<Contract> facts = new ArrayList<>();
  private Value fixed;
  private boolean isLost;
  private int steps;

  /** Unless it follows writes, it knows only tables that stay as they were made. */
  Tracker(ArrayFacts arrays, IntType type, boolean followsWrites) {
    this.source = arrays.source;
    this.arrays = arrays;
    this.type = type;
    this.followsWrites = followsWrites;
    this.fixed = Value.empty(type.width());
  }

  /** Null if they are not all known. */
  @Nullable Contents contentsOf(Tree array) {
    addArray(array);
    return finish();
  }

  @Nullable Contents contentsOf(Element holder) {
    addHolder(holder);
    return finish();
  }

  private @Nullable Contents finish() {
    while (!isLost && !unvisited.isEmpty()) {
      visit(unvisited.pop());
    }
    return isLost ? null : new Contents(fixed, List.copyOf(stored), List.copyOf(facts));
  }

  private void addArray(Tree array) {
    if (array.getKind() == Tree.Kind.NULL_LITERAL || !holdsOurType(Syntax.typeOf(array))) {
      isLost |= array.getKind() != Tree.Kind.NULL_LITERAL;
      return;
    }
    Contract contract =
        array instanceof BindingPatternTree pattern
            ? arrays.contractMatchedBy(pattern)
            : arrays.contractOf(array);
    List<ExpressionTree> choices = arrays.choicesOf(array);
    ExpressionTree original = arrays.originalOf(array);
    String text = arrays.textOf(array);
    if (contract != null) {
      addFact(contract);
    } else if (!choices.isEmpty()) {
      choices.forEach(this::addArray);
    } else if (array instanceof NewArrayTree creation) {
      addNew(creation);
    } else if (array instanceof ArrayAccessTree row) {
      addArray(row.getExpression());
    } else if (array instanceof AssignmentTree assignment) {
      addArray(assignment.getVariable());
    } else if (original != null) {
      addArray(original);
      addZeros(mayPad(array, original));
    } else if (text != null) {
      fixed = fixed.join(IntType.charactersOf(text));
    } else {
      addHolder(
          array instanceof MethodInvocationTree ? Syntax.calleeOf(array) : Syntax.elementOf(array));
    }
  }

  private boolean holdsOurType(TypeMirror array) {
    return array.getKind() == TypeKind.ARRAY
        && JavaTypes.integer(JavaTypes.innermost(array)) == type;
  }

  private void addFact(Contract contract) {
    isLost |= contract.type() != type;
    if (!isLost) {
      facts.add(contract);
      fixed = fixed.join(contract.value());
    }
  }

  private void addNew(NewArrayTree creation) {
    if (creation.getInitializers() == null) {
      addZeros(ArrayFacts.hasZeros(creation) && !Filling.follows(creation, source, true));
      return;
    }
    for (Tree part : creation.getInitializers()) {
      addPart(part, JavaTypes.dimensions(Syntax.typeOf(creation)) > 1);
    }
  }

  /** What a new array is filled with (JLS 4.12.5). */
  private void addZeros(boolean arePresent) {
    fixed = arePresent ? fixed.join(Value.constant(type.width(), 0)) : fixed;
  }

  /** Whether a copy can be longer than its original, and so hold zeros of its own. */
  private boolean mayPad(Tree copy, Tree original) {
    List<? extends ExpressionTree> arguments = Syntax.argumentsOf(copy);
    Tree measured = arguments.size() == 2 ? ArrayPart.measuredBy(arguments.get(1)) : null;
    return source.library().arrayRoleOf(copy) == ArrayRole.COPY_OF
        && JavaTypes.innermost(Syntax.typeOf(copy)).getKind().isPrimitive()
        && (measured == null || !Syntax.isSameVariable(measured, original));
  }

  private void addPart(Tree part, boolean isRow) {
    Long constant = Syntax.constantOf(part);
    if (isRow) {
      addArray(part);
    } else if (constant != null) {
      fixed = fixed.join(Value.constant(type.width(), constant));
    } else {
      stored.add(part);
    }
  }

  private void addHolder(@Nullable Element holder) {
    if (holder == null || !source.declares(holder) || !holdsOurType(JavaTypes.valueType(holder))) {
      isLost = true;
    } else if (holders.add(holder)) {
      unvisited.add(holder);
    }
  }

  private void visit(Element holder) {
    Contract contract = holder instanceof VariableElement ? arrays.contractOf(holder) : null;
    Tree origin = arrays.originOf(holder);
    boolean isInView = !holder.getKind().isField() || Symbols.isPrivate(holder);
    if (contract != null) {
      addFact(contract);
    } else if (origin != null && isInView && arrays.uses.isReadOnly(holder)) {
      addArray(origin);
    } else if (followsWrites && addOrigins(holder, origin)) {
      for (TreePath mention : source.index().usesOf(holder)) {
        addUse(arrays.uses.of(mention));
      }
    } else {
      isLost = true;
    }
  }

  /** Adds the arrays that a holder starts with; false if code out of sight can use it. */
  private boolean addOrigins(Element holder, @Nullable Tree origin) {
    if (origin != null) {
      addArray(origin);
    }
    return switch (holder.getKind()) {
      case LOCAL_VARIABLE, BINDING_VARIABLE -> true;
      case FIELD ->
          source.members().isInSight(holder)
              && (origin != null || !source.index().writesOf(holder).isEmpty());
      case PARAMETER -> addArguments(holder);
      case METHOD -> addResults(holder);
      default -> false;
    };
  }

  private boolean addArguments(Element parameter) {
    if (!(parameter.getEnclosingElement() instanceof ExecutableElement method)
        || !method.getParameters().contains(parameter) // that of a lambda
        || Symbols.assignsComponentsImplicitly(method)
        || !source.members().isInSight(method)) {
      return false;
    }
    int position = method.getParameters().indexOf(parameter);
    for (TreePath call : source.members().callsOf(method)) {
      step();
      List<? extends ExpressionTree> arguments = Syntax.argumentsOf(call.getLeaf());
      if (Syntax.gathersVarargs(call.getLeaf()) && position == method.getParameters().size() - 1) {
        boolean areRows = !JavaTypes.isFlatArray(parameter.asType());
        arguments.subList(position, arguments.size()).forEach(part -> addPart(part, areRows));
      } else {
        addArray(arguments.get(position));
      }
    }
    return true;
  }

  private boolean addResults(Element method) {
    Body body = source.index().bodyOf(method);
    if (body == null || !source.members().isInSight(method)) {
      return false;
    }
    body.returned().forEach(this::addArray);
    return true;
  }

  private void addUse(Use use) {
    step();
    Element variable = use.variable();
    if (use.kind() == Use.Kind.READ || (variable != null && arrays.uses.isReadOnly(variable))) {
      return;
    }
    if (use.contract() != null) {
      addFact(use.contract());
    } else if (use.site() instanceof ArrayAccessTree element) {
      addWritten(element);
    } else if (use.site() instanceof AssignmentTree assignment) {
      addAssigned(assignment);
    } else if (use.site() instanceof MethodInvocationTree call) {
      addStoredBy(call);
    } else {
      addHolder(use.holder());
    }
  }

  private void addWritten(ArrayAccessTree element) {
    TreePath user = source.index().pathOf(element).getParentPath();
    if (Syntax.typeOf(element).getKind() != TypeKind.ARRAY) {
      stored.add(element);
    } else if (user.getLeaf() instanceof AssignmentTree assignment) {
      addAssigned(assignment);
    } else {
      isLost = true;
    }
  }

  /** An assignment is an expression too, whose value goes on. */
  private void addAssigned(AssignmentTree assignment) {
    addArray(assignment.getExpression());
    addUse(arrays.uses.of(assignment));
  }

  private void addStoredBy(MethodInvocationTree call) {
    List<? extends ExpressionTree> arguments = call.getArguments();
    ArrayRole role = source.library().arrayRoleOf(call);
    if (role == ArrayRole.ARRAYCOPY) {
      addArray(arguments.get(0));
    } else if (role == ArrayRole.FILL) {
      boolean fillsRows = !JavaTypes.isFlatArray(Syntax.typeOf(arguments.get(0)));
      addPart(arguments.get(arguments.size() - 1), fillsRows);
    } else {
      isLost |= role != ArrayRole.SORT;
    }
  }

  private void step() {
    isLost |= ++steps > REACH;
  }
}
