package io.github.bitfacts.checker.lower;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.program.Doubt;
import io.github.bitfacts.checker.program.Origin;
import io.github.bitfacts.checker.program.Program;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** The reasons for which an example's run may not get as far as its failure. */
final class Doubts {
  private Doubts() {}

  static Doubt ofCall(Tree call, Site site) {
    return new OfCall(call, site);
  }

  static Doubt ofAccess(ArrayAccessTree access, Site site) {
    return new OfAccess(access, site);
  }

  static Doubt ofCleanup() {
    return new OfCleanup();
  }

  private record OfCall(Tree call, Site site) implements Doubt {
    @Override
    public @Nullable Origin supposition() {
      Optional<Program> callee = site.inference().programOf(Syntax.calleeOf(call));
      return callee.isPresent() && callee.get().alwaysReturns()
          ? null
          : site.out().origin(Origin.Kind.RETURNS, call, null);
    }
  }

  private record OfAccess(ArrayAccessTree access, Site site) implements Doubt {
    /** A caller can pass an array that is long enough. */
    @Override
    public @Nullable Origin supposition() {
      Element array = Syntax.elementOf(access.getExpression());
      return array != null && array.getKind() == ElementKind.PARAMETER
          ? null
          : site.out().origin(Origin.Kind.IN_BOUNDS, access, null);
    }
  }

  private record OfCleanup() implements Doubt {
    @Override
    public Origin supposition() {
      return new Origin(Origin.Kind.COMPLETES, "the finally block", null);
    }
  }
}
