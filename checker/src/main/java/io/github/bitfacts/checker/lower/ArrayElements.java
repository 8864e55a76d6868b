package io.github.bitfacts.checker.lower;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.Comparison;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.program.Origin;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.term.IntType;
import io.github.bitfacts.checker.term.Term;
import java.util.List;
import javax.lang.model.element.Name;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Arrays: their creation, lengths and elements, and for-each loops. */
final class ArrayElements {
  private final Site site;
  private final Emitter out;

  ArrayElements(Site site) {
    this.site = site;
    this.out = site.out();
  }

  Datum create(NewArrayTree tree, @Nullable Datum firstDimension, List<Datum> initializers) {
    TypeMirror component = ((ArrayType) Syntax.typeOf(tree)).getComponentType();
    if (site.body().has(Body.Trait.FACT_ARRAYS) && !initializers.isEmpty()) {
      Contract contract = site.source().arrays().destinationOf(tree).contract();
      int position = 0;
      for (ExpressionTree written : tree.getInitializers()) {
        Datum element = out.convert(initializers.get(position++), component, written);
        out.demand(element, contract, written, "array element");
      }
    }
    Term length = out.terms.constant(Integer.SIZE, initializers.size());
    if (firstDimension instanceof Datum.Int dimension) {
      length = asInt(dimension);
      out.assume(Comparison.GREATER_OR_EQUAL, length, 0);
    }
    Datum.Ref array = new Datum.Ref();
    remember(array, length);
    return array;
  }

  Datum.Int length(Datum array, Tree arrayTree) {
    Datum.Ref identity = Datum.identityOf(array);
    if (out.state.heap().get(Heap.Place.ofLength(identity)) instanceof Datum.Int known) {
      return known;
    }
    Integer fixed = site.inference().lengthOf(arrayTree);
    Value range = Value.signedRange(Integer.SIZE, 0, Integer.MAX_VALUE);
    Origin origin = new Origin(Origin.Kind.READ, new LengthOf(arrayTree), IntType.INT);
    return remember(
        identity,
        fixed == null ? out.input(range, origin, null) : out.terms.constant(Integer.SIZE, fixed));
  }

  private record LengthOf(Tree array) {
    @Override
    public String toString() {
      return array + ".length";
    }
  }

  private Datum.Int remember(Datum.Ref array, Term length) {
    Datum.Int value = new Datum.Int(length, IntType.INT);
    out.state = out.state.with(out.state.heap().with(Heap.Place.ofLength(array), value));
    return value;
  }

  Datum read(ArrayAccessTree access, Datum array, Datum index) {
    assumeInBounds(access, array, index);
    Heap.Place place = placeOf(array, index);
    Datum value = out.state.heap().get(place);
    if (value == null) {
      value = element(access.getExpression(), Syntax.typeOf(access), access);
      out.state = out.state.with(out.state.heap().with(place, value));
    }
    // The array may have been read under a wider type, such as Object[].
    return out.convert(value, Syntax.typeOf(access), access);
  }

  private Heap.Place placeOf(Datum array, Datum index) {
    return Heap.Place.ofElement(Datum.identityOf(array), asInt((Datum.Int) index));
  }

  Datum write(ArrayAccessTree access, Datum array, Datum index, Datum value, Tree where) {
    Datum stored = out.convert(value, Syntax.typeOf(access), where);
    if (site.body().has(Body.Trait.FACT_ARRAYS)) {
      Contract contract = site.source().arrays().contractOf(access.getExpression());
      stored = out.demand(stored, contract, where, "element of '" + access.getExpression() + "'");
    }
    assumeInBounds(access, array, index);
    out.state =
        out.state.with(out.state.heap().withoutElements().with(placeOf(array, index), stored));
    return stored;
  }

  private Datum element(Tree array, TypeMirror type, Object source) {
    Value range = JavaTypes.integer(type) == null ? null : site.inference().elementsOf(array);
    return out.unknownWithin(type, range, Origin.Kind.READ, source);
  }

  /** An access that returns had an index in bounds. The length counts only if already known. */
  private void assumeInBounds(ArrayAccessTree access, Datum array, Datum index) {
    if (index instanceof Datum.Int position) {
      out.assume(Comparison.GREATER_OR_EQUAL, asInt(position), 0);
      if (site.inference().lengthOf(access.getExpression()) != null
          || out.state.heap().get(Heap.Place.ofLength(Datum.identityOf(array))) != null) {
        Term length = length(array, access.getExpression()).term();
        out.assume(out.terms.compare(Comparison.LESS, asInt(position), length));
      }
    }
  }

  void startLoop(EnhancedForLoopTree loop, Datum source) {
    if (isOverArray(loop)) {
      length(source, loop.getExpression());
      out.set(loop, new Datum.Int(out.terms.constant(Integer.SIZE, 0), IntType.INT));
    } else {
      out.runUnknownCode();
    }
  }

  Datum hasNext(EnhancedForLoopTree loop, Datum source) {
    if (!(out.get(loop) instanceof Datum.Int index)) {
      out.runUnknownCode();
      return out.choice(Origin.Kind.RESULT, "hasNext()");
    }
    Term length = length(source, loop.getExpression()).term();
    Term more = out.terms.compare(Comparison.LESS, index.term(), length);
    out.observe(more);
    return new Datum.Bool(more);
  }

  Datum next(EnhancedForLoopTree loop) {
    Name name = loop.getVariable().getName();
    if (!(out.get(loop) instanceof Datum.Int index)) {
      out.runUnknownCode();
      TypeMirror type = site.hierarchy().iteratedType(Syntax.typeOf(loop.getExpression()));
      return out.unknown(type, null, Origin.Kind.READ, name);
    }
    Term one = out.terms.constant(Integer.SIZE, 1);
    out.set(loop, Datum.like(index, out.terms.binary(BinaryOp.ADD, index.term(), one)));
    ArrayType array = (ArrayType) Syntax.typeOf(loop.getExpression());
    return element(loop.getExpression(), array.getComponentType(), name);
  }

  private static boolean isOverArray(EnhancedForLoopTree loop) {
    return Syntax.typeOf(loop.getExpression()).getKind() == TypeKind.ARRAY;
  }

  private Term asInt(Datum.Int value) {
    return value.type().cast(out.terms, value.term(), IntType.INT);
  }
}
