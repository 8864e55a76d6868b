package io.github.bitfacts.checker.arrays;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.library.ArrayRole;
import io.github.bitfacts.checker.source.SourceClass;
import io.github.bitfacts.checker.term.IntType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** What arrays hold: by their contract or, if they are never written, by how they were made. */
final class Contents {
  private final SourceClass source;
  private final ArrayFacts arrays;
  private final Function<Tree, @Nullable Value> values;
  private final Map<Element, Optional<Value>> variables = new HashMap<>();

  Contents(SourceClass source, ArrayFacts arrays, Function<Tree, @Nullable Value> values) {
    this.source = source;
    this.arrays = arrays;
    this.values = values;
  }

  @Nullable Value elementsOf(Tree array) {
    IntType type = JavaTypes.integer(JavaTypes.innermost(Syntax.typeOf(array)));
    return type == null ? null : elementsOf(array, type);
  }

  private @Nullable Value elementsOf(Tree array, IntType type) {
    if (array.getKind() == Tree.Kind.NULL_LITERAL) {
      return Value.empty(type.width());
    }
    if (JavaTypes.integer(JavaTypes.innermost(Syntax.typeOf(array))) != type) {
      return null; // as the original of a copy into another type of array
    }
    Contract contract =
        array instanceof BindingPatternTree pattern
            ? arrays.contractMatchedBy(pattern)
            : arrays.contractOf(array);
    if (contract != null) {
      return contract.value();
    }
    List<ExpressionTree> choices = arrays.choicesOf(array);
    if (!choices.isEmpty()) {
      return joined(choices, type, true);
    }
    Value zero = Value.constant(type.width(), 0); // what a new array is filled with (JLS 4.12.5)
    if (array instanceof NewArrayTree creation) {
      boolean hasRows = JavaTypes.dimensions(Syntax.typeOf(array)) > 1;
      return creation.getInitializers() == null
          ? zero
          : joined(creation.getInitializers(), type, hasRows);
    }
    if (array instanceof ArrayAccessTree row) {
      return elementsOf(row.getExpression(), type);
    }
    String text = textOf(array);
    if (text != null) {
      return IntType.charactersOf(text);
    }
    ExpressionTree original = arrays.originalOf(array);
    if (original != null) {
      Value copied = elementsOf(original, type);
      return copied != null && mayPad(array, original) ? copied.join(zero) : copied;
    }
    return Syntax.elementOf(array) instanceof VariableElement variable ? heldBy(variable) : null;
  }

  /** The text in {@code "constant".toCharArray()}. */
  private @Nullable String textOf(Tree array) {
    String text = Syntax.constantReceiverOf(array);
    return text != null && source.library().arrayRoleOf(array) == ArrayRole.CHARACTERS
        ? text
        : null;
  }

  /** Whether a copy can be longer than its original, and so hold zeros of its own. */
  private boolean mayPad(Tree copy, Tree original) {
    List<? extends ExpressionTree> arguments = Syntax.argumentsOf(copy);
    Tree measured = arguments.size() == 2 ? ArrayPart.measuredBy(arguments.get(1)) : null;
    return source.library().arrayRoleOf(copy) == ArrayRole.COPY_OF
        && JavaTypes.innermost(Syntax.typeOf(copy)).getKind().isPrimitive()
        && (measured == null || !Syntax.isSameVariable(measured, original));
  }

  private @Nullable Value joined(List<? extends Tree> parts, IntType type, boolean areArrays) {
    Value all = Value.empty(type.width());
    for (Tree part : parts) {
      Value value = areArrays ? elementsOf(part, type) : integer(part, type);
      if (value == null) {
        return null;
      }
      all = all.join(value);
    }
    return all;
  }

  private @Nullable Value integer(Tree element, IntType type) {
    Long constant = Syntax.constantOf(element);
    if (constant != null) {
      return Value.constant(type.width(), constant);
    }
    IntType written = JavaTypes.integer(Syntax.typeOf(element));
    if (written == null) {
      return element.getKind() == Tree.Kind.NULL_LITERAL ? Value.empty(type.width()) : null;
    }
    Value value = values.apply(element);
    return value == null ? null : written.cast(value, type);
  }

  private @Nullable Value heldBy(VariableElement variable) {
    Optional<Value> known = variables.putIfAbsent(variable, Optional.empty());
    if (known == null) {
      boolean inView = !variable.getKind().isField() || Symbols.isPrivate(variable);
      Tree origin = inView ? originOf(variable) : null;
      known =
          Optional.ofNullable(
              origin != null && arrays.uses.isReadOnly(variable) ? elementsOf(origin) : null);
      variables.put(variable, known);
    }
    return known.orElse(null);
  }

  /** A variable's initializer, its pattern, or the array over whose rows it loops. */
  private @Nullable Tree originOf(VariableElement variable) {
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

  @Nullable Integer lengthOf(Tree array) {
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
}
