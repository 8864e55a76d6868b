package io.github.bitfacts.checker.analysis;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import io.github.bitfacts.checker.arrays.ArrayFacts;
import io.github.bitfacts.checker.arrays.Contents;
import io.github.bitfacts.checker.domain.BitWidth;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.lower.Subject;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.source.SourceClass;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/**
 * Finds the code that supplies a subject. It looks in the same top-level class, and in no other: a
 * build that recompiles only some files must not leave a proof standing on code that has changed.
 */
final class Suppliers {
  /** A body, and the subject under which it lists what it supplies. */
  record Supplier(Body body, Subject subject) {}

  /** With the seed, the suppliers give every value that a subject can have. */
  record Sources(Value seed, List<Supplier> suppliers) {}

  private final SourceClass source;
  private final ArrayFacts arrays;
  private final @Nullable FirstValues firstValues;

  /**
   * With no first values it leaves parameters, fields that are not final and written arrays alone.
   */
  Suppliers(SourceClass source, ArrayFacts arrays, @Nullable FirstValues firstValues) {
    this.source = source;
    this.arrays = arrays;
    this.firstValues = firstValues;
  }

  /** Null if code out of sight may supply it too. */
  @Nullable Sources of(Subject subject, @BitWidth int width) {
    Value none = Value.empty(width);
    return switch (subject.kind()) {
      case PARAMETER, FIELD, UNSET_FIELD -> isNumber(subject) ? ofVariable(subject, none) : null;
      case LENGTH -> firstValues == null ? null : ofVariable(subject, none);
      case RESULT ->
          sources(
              none,
              subject,
              List.of(Objects.requireNonNull(source.index().bodyOf(elementOf(subject)))));
      case CAPTURED -> sources(none, subject, bodiesAround(List.of(pathOf(subject))));
      case ELEMENTS -> ofElements(subject);
      case STORED -> null;
    };
  }

  private @Nullable Sources ofVariable(Subject subject, Value none) {
    Element variable = elementOf(subject);
    if (!variable.getKind().isField()) {
      Element method = Objects.requireNonNull(variable.getEnclosingElement());
      return firstValues != null && source.members().isInSight(method)
          ? sources(none, subject, bodiesAround(source.members().callsOf(method)))
          : null;
    }
    List<TreePath> writes = source.index().writesOf(variable);
    Set<Body> writers = bodiesAround(writes);
    Body initializer = source.index().bodyOf(variable);
    if (initializer != null) {
      writers.add(initializer);
    }
    boolean isLength = subject.kind() == Subject.Kind.LENGTH;
    boolean mayBeZero = subject.kind() == Subject.Kind.UNSET_FIELD;
    if (!Symbols.isFinal(variable)) {
      // If only its initializer sets a number, the field would be final but for some framework.
      if (firstValues == null
          || !source.members().isInSight(variable)
          || (writes.isEmpty() && !isLength)) {
        return null;
      }
      mayBeZero |= variable.asType().getKind().isPrimitive() && !firstValues.isSetUnseen(variable);
    } else if (Symbols.owner(variable).getKind() == ElementKind.RECORD
        && !Symbols.isStatic(variable)) {
      // That is its canonical constructor, which may have no assignment to show.
      writers.addAll(source.initializersOf(Symbols.owner(variable), false));
    }
    Value seed = mayBeZero ? Value.constant(none.width(), 0) : none;
    return sources(seed, isLength ? subject : Subject.of(Subject.Kind.FIELD, variable), writers);
  }

  private @Nullable Sources ofElements(Subject subject) {
    boolean followsWrites = firstValues != null;
    Contents contents =
        subject.element() == null
            ? arrays.contentsOf(pathOf(subject).getLeaf(), followsWrites)
            : arrays.contentsOf(elementOf(subject), followsWrites);
    if (contents == null) {
      return null;
    }
    List<Supplier> suppliers = new ArrayList<>();
    for (Tree stored : contents.stored()) {
      Body body = source.index().bodyAround(source.index().pathOf(stored));
      suppliers.add(new Supplier(body, Subject.storedBy(stored)));
    }
    return new Sources(contents.fixed(), suppliers);
  }

  private static @Nullable Sources sources(Value seed, Subject subject, Collection<Body> bodies) {
    List<Supplier> suppliers = new ArrayList<>();
    for (Body body : bodies) {
      suppliers.add(new Supplier(body, subject));
    }
    return suppliers.isEmpty() ? null : new Sources(seed, suppliers);
  }

  private Set<Body> bodiesAround(List<TreePath> paths) {
    Set<Body> bodies = new LinkedHashSet<>();
    for (TreePath path : paths) {
      bodies.add(source.index().bodyAround(path));
    }
    return bodies;
  }

  private static boolean isNumber(Subject subject) {
    return JavaTypes.number(elementOf(subject).asType()) != null;
  }

  private static Element elementOf(Subject subject) {
    return Objects.requireNonNull(subject.element());
  }

  private TreePath pathOf(Subject subject) {
    return source.index().pathOf(Objects.requireNonNull(subject.tree()));
  }
}
