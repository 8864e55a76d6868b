package io.github.bitfacts.checker.lower;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.Comparison;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.program.Origin;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.term.IntType;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Name;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Arrays: their creation and their elements, and for-each loops. */
final class ArrayElements {
  private final Lowering code;
  private final Emitter out;

  ArrayElements(Lowering code) {
    this.code = code;
    this.out = code.out;
  }

  /** It throws unless every dimension is at least 0 (JLS 15.10.2). */
  Operand allocate(List<Evaluated> dimensions) {
    List<Term> lengths = new ArrayList<>();
    for (Evaluated dimension : dimensions) {
      Term length = out.integer(dimension.value(), IntType.INT, dimension.tree()).term();
      out.assume(Comparison.GREATER_OR_EQUAL, length, 0);
      lengths.add(length);
    }
    return code.lengths.newArray(lengths.get(0));
  }

  Operand initialize(NewArrayTree tree, List<Evaluated> elements) {
    TypeMirror component = ((ArrayType) Syntax.typeOf(tree)).getComponentType();
    if (JavaTypes.integer(component) != null) {
      Contract contract =
          code.body.has(Body.Trait.FACT_ARRAYS) ? code.arrays.requiredOf(tree) : null;
      Target target = new Target.ElementOf(tree);
      for (Evaluated element : elements) {
        Operand stored = out.demand(element.value(), component, contract, element.tree(), target);
        if (Syntax.constantOf(element.tree()) == null) {
          supply(element.tree(), stored);
        }
      }
    }
    return code.lengths.newArray(out.terms.constant(Integer.SIZE, elements.size()));
  }

  /** The array that the last arguments of a call are put into (JLS 15.12.4.2). */
  Operand gather(List<Evaluated> written, List<Operand> converted) {
    for (int i = 0; i < written.size(); i++) {
      supply(written.get(i).tree(), converted.get(i));
    }
    return code.lengths.newArray(out.terms.constant(Integer.SIZE, written.size()));
  }

  Operand read(ArrayAccessTree access, Operand array, Operand index) {
    Heap.Place place = locate(access, array, index);
    Operand value = out.state.heap().get(place);
    if (value == null) {
      value = element(array, access.getExpression(), Syntax.typeOf(access), access);
      out.remember(place, value);
    }
    return value;
  }

  /** Whether this path has reached the element before, so that reading it cannot throw. */
  boolean isKnown(Tree access, Operand array, Operand index) {
    return index instanceof Operand.Int position
        && out.state
                .heap()
                .get(
                    Heap.Place.ofElement(
                        Operand.identityOf(array), position.term(), Syntax.typeOf(access)))
            != null;
  }

  Operand write(ArrayAccessTree access, Operand array, Operand index, Operand value, Tree where) {
    Heap.Place place = locate(access, array, index);
    ExpressionTree named = access.getExpression();
    Contract contract =
        code.body.has(Body.Trait.FACT_ARRAYS) ? code.arrays.contractOf(named) : null;
    Operand stored =
        out.demand(value, Syntax.typeOf(access), contract, where, new Target.ElementOf(named));
    supply(access, stored);
    out.state = out.state.with(out.state.heap().withoutElements().with(place, stored));
    return stored;
  }

  /** As by Arrays.fill. */
  void fill(Tree array, Evaluated filling) {
    if (Syntax.typeOf(array) instanceof ArrayType type) {
      Contract contract =
          code.body.has(Body.Trait.FACT_ARRAYS) ? code.arrays.contractOf(array) : null;
      Target target = new Target.FillingOf(array);
      supply(
          filling.tree(),
          out.demand(filling.value(), type.getComponentType(), contract, filling.tree(), target));
    }
  }

  private void supply(Tree tree, Operand stored) {
    if (stored instanceof Operand.Int integer) {
      out.sourceMap.supply(Subject.storedBy(tree), tree, out.observe(integer.term()));
    }
  }

  private Operand element(Operand array, Tree arrayTree, TypeMirror type, Object source) {
    if (JavaTypes.integer(type) == null) {
      return out.unknown(type, null, Origin.Kind.READ, source);
    }
    Contract contract = code.arrays.contractOf(arrayTree);
    Operand value = out.unknown(type, contract, Origin.Kind.READ, source);
    return contract != null ? value : out.sourceMap.infer(value, elementsOf(array, arrayTree));
  }

  /** A helper's parameter may get many arrays, of which an inlined call has passed one. */
  private Subject elementsOf(Operand array, Tree arrayTree) {
    VariableElement field = code.inliner.isActive() ? code.lengths.fieldOf(array) : null;
    return field == null ? Subject.elementsOf(arrayTree) : Subject.of(Subject.Kind.ELEMENTS, field);
  }

  /** An access that returns had an index in bounds (JLS 15.10.4). */
  private Heap.Place locate(ArrayAccessTree access, Operand array, Operand index) {
    Operand.Ref identity = Operand.identityOf(array);
    Term position = out.integer(index, IntType.INT, access.getIndex()).term();
    out.assume(Comparison.GREATER_OR_EQUAL, position, 0);
    if (code.lengths.matters(array, access.getExpression())) {
      Term length = code.lengths.of(array, access.getExpression()).term();
      out.assume(out.terms.compare(Comparison.LESS, position, length));
    } else if (!(position instanceof Term.Constant)) {
      out.assume(Comparison.LESS, position, Integer.MAX_VALUE);
      // A caller can pass an array that is long enough.
      Element named = Syntax.elementOf(access.getExpression());
      out.suppose(
          Origin.Kind.IN_BOUNDS,
          access,
          () -> named != null && named.getKind() == ElementKind.PARAMETER);
    }
    return Heap.Place.ofElement(identity, position, Syntax.typeOf(access));
  }

  void startLoop(EnhancedForLoopTree loop, Operand source) {
    if (isOverArray(loop)) {
      code.lengths.of(source, loop.getExpression());
      out.set(loop, new Operand.Int(out.terms.constant(Integer.SIZE, 0), IntType.INT));
    } else {
      out.runUnknownCode();
    }
  }

  Term hasNext(EnhancedForLoopTree loop, Operand source) {
    if (!(out.get(loop) instanceof Operand.Int index)) {
      out.runUnknownCode();
      return out.choice(Origin.Kind.RESULT, "hasNext()").term();
    }
    Term length = code.lengths.of(source, loop.getExpression()).term();
    Term more = out.terms.compare(Comparison.LESS, index.term(), length);
    out.observe(more);
    return more;
  }

  Operand next(EnhancedForLoopTree loop, Operand source) {
    Name name = loop.getVariable().getName();
    if (!(out.get(loop) instanceof Operand.Int index)) {
      out.runUnknownCode();
      TypeMirror type = code.hierarchy.iteratedType(Syntax.typeOf(loop.getExpression()));
      return out.unknown(type, null, Origin.Kind.READ, name);
    }
    Term one = out.terms.constant(Integer.SIZE, 1);
    out.set(loop, Operand.like(index, out.terms.binary(BinaryOp.ADD, index.term(), one)));
    ArrayType array = (ArrayType) Syntax.typeOf(loop.getExpression());
    return element(source, loop.getExpression(), array.getComponentType(), name);
  }

  private static boolean isOverArray(EnhancedForLoopTree loop) {
    return Syntax.typeOf(loop.getExpression()).getKind() == TypeKind.ARRAY;
  }
}
