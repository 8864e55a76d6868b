package io.github.bitfacts.checker.lower;

import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.arrays.ArrayFacts;
import java.util.Objects;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** A value that some code of a top-level class supplies, and other code of it takes as an input. */
public record Subject(Kind kind, @Nullable Element element, @Nullable Tree tree) {
  /** Each has an element, unless it says otherwise. */
  public enum Kind {
    PARAMETER,
    FIELD,
    /** A field that initialization may not have set yet. */
    UNSET_FIELD,
    /** Of the array in a field or a parameter. */
    LENGTH,
    RESULT,
    /** A local, as the closure that is the tree sees it. */
    CAPTURED,
    /** Of the arrays in a variable or, with no element, of the one that the tree gives. */
    ELEMENTS,
    /** What the tree puts into an array. */
    STORED
  }

  public static Subject of(Kind kind, Element element) {
    return new Subject(kind, element, null);
  }

  public static Subject storedBy(Tree tree) {
    return new Subject(Kind.STORED, null, tree);
  }

  public static Subject elementsOf(Tree array) {
    Element holder = ArrayFacts.holderOf(array);
    return new Subject(Kind.ELEMENTS, holder, holder == null ? array : null);
  }

  // The generated two are slow to link in a cold JVM.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Subject that
        && kind == that.kind
        && Objects.equals(element, that.element)
        && tree == that.tree;
  }

  @Override
  public int hashCode() {
    return (Objects.hashCode(element) * 31 + Objects.hashCode(tree)) * 31 + kind.hashCode();
  }
}
