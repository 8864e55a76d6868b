package io.github.bitfacts.checker.lower;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.program.Origin;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.term.IntType;
import io.github.bitfacts.checker.term.Term;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the lengths of arrays and strings, each for as long as its object is the same.
 */
final class Lengths {
  static final Value ANY = Value.signedRange(Integer.SIZE, 0, Integer.MAX_VALUE);

  private final Lowering code;
  private final Emitter out;

  /** The field or parameter that each array was taken from. */
  private final IdentityHashMap<Operand, VariableElement> holders = new IdentityHashMap<>();

  private final IdentityHashMap<Operand, String> texts = new IdentityHashMap<>();
  private final Map<Body, Set<Element>> measured = new HashMap<>();

  Lengths(Lowering code) {
    this.code = code;
    this.out = code.out;
  }

  void noteHolder(Operand value, VariableElement variable) {
    if (variable.asType().getKind() == TypeKind.ARRAY) {
      holders.put(value, variable);
    }
  }

  void noteText(Operand.Ref string, @Nullable String constant) {
    if (constant != null) {
      texts.put(string, constant);
    }
  }

  /** Of a string that is known to be a constant. */
  @Nullable String textOf(Operand string) {
    return texts.get(string);
  }

  /** The field of this top-level class that an array was read from, if that is known. */
  @Nullable VariableElement fieldOf(Operand array) {
    VariableElement holder = holders.get(array);
    return holder != null && holder.getKind().isField() ? holder : null;
  }

  Operand.Ref newArray(Term length) {
    Operand.Ref array = new Operand.Ref();
    remember(array, new Operand.Int(length, IntType.INT));
    return array;
  }

  Operand.Int of(Operand array, Tree tree) {
    Operand.Int known = known(array);
    return known != null ? known : remember(Operand.identityOf(array), read(array, tree));
  }

  static boolean isString(Tree tree) {
    return JavaTypes.isClass(Syntax.typeOf(tree), "java.lang.String");
  }

  /** Tells inference the length of what a field or a parameter is given, if that is an array. */
  void supply(VariableElement holder, Operand array, Tree tree) {
    if (holder.asType().getKind() == TypeKind.ARRAY) {
      Operand.Int known = known(array);
      Term length =
          array == Operand.Ref.NULL
              ? out.hidden(Value.empty(Integer.SIZE))
              : (known != null ? known : read(array, tree)).term();
      out.sourceMap.supply(Subject.of(Subject.Kind.LENGTH, holder), tree, out.observe(length));
    }
  }

  /** Whether a length can matter. Otherwise it is left out, and no example has to name it. */
  boolean matters(Operand array, Tree tree) {
    VariableElement field = fieldOf(array);
    return known(array) != null
        || code.arrays.lengthOf(tree) != null
        || (code.inliner.isEnabled()
            && field != null
            && (Symbols.isFinal(field) || Symbols.isPrivate(field)))
        || isMeasured(tree);
  }

  /** Whether the running code asks anywhere how long the variable that the tree names is. */
  boolean isMeasured(@Nullable Tree tree) {
    Element variable = tree == null ? null : Syntax.elementOf(tree);
    return variable != null
        && measured.computeIfAbsent(code.body, Lengths::measuredIn).contains(variable);
  }

  private static Set<Element> measuredIn(Body body) {
    Set<Element> variables = new HashSet<>();
    Syntax.forEach(
        body.tree(),
        ClassTree.class::isInstance,
        tree -> {
          if (tree instanceof MemberSelectTree select
              && (select.getIdentifier().contentEquals("length")
                  || select.getIdentifier().contentEquals("isEmpty"))) {
            variables.add(Syntax.elementOf(select.getExpression()));
          }
        });
    return variables;
  }

  private Operand.@Nullable Int known(Operand array) {
    return (Operand.Int) out.state.heap().get(Heap.Place.ofLength(Operand.identityOf(array)));
  }

  private Operand.Int read(Operand array, Tree tree) {
    Integer fixed = code.arrays.lengthOf(tree);
    if (fixed != null) {
      return new Operand.Int(out.terms.constant(Integer.SIZE, fixed), IntType.INT);
    }
    Origin origin =
        isString(tree)
            ? new Origin(
                Origin.Kind.RESULT, code.source.text().quote("", tree, ".length()"), IntType.INT)
            : new Origin(
                Origin.Kind.READ, code.source.text().quote("", tree, ".length"), IntType.INT);
    Operand.Int length = new Operand.Int(out.input(ANY, origin), IntType.INT);
    VariableElement holder = holders.get(array);
    if (holder != null) {
      out.sourceMap.infer(length, Subject.of(Subject.Kind.LENGTH, holder));
    }
    return length;
  }

  private Operand.Int remember(Operand.Ref array, Operand.Int length) {
    out.remember(Heap.Place.ofLength(array), length);
    return length;
  }
}
