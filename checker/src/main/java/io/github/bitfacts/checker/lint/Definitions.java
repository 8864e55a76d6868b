package io.github.bitfacts.checker.lint;

import com.sun.source.tree.Tree;
import com.sun.source.tree.Tree.Kind;
import com.sun.source.util.TreeScanner;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.term.IntType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** What each integer local holds at one point of a body, as far as the syntax tells. */
final class Definitions {
  private final Map<Element, Formula> held;

  Definitions() {
    this.held = new HashMap<>();
  }

  private Definitions(Definitions original) {
    this.held = new HashMap<>(original.held);
  }

  Definitions copy() {
    return new Definitions(this);
  }

  @Nullable Formula of(Element variable) {
    return held.get(variable);
  }

  void set(Element variable, Formula value) {
    held.put(variable, value);
  }

  /** For code that may run again, or may be left at any point. Returns what was forgotten. */
  Definitions forget(Set<Element> variables) {
    Definitions forgotten = new Definitions();
    for (Element variable : variables) {
      Formula value = held.remove(variable);
      if (value != null) {
        forgotten.set(variable, value);
      }
    }
    return forgotten;
  }

  /** The locals that a piece of code assigns or increments. */
  static Set<Element> writtenIn(Tree code) {
    Set<Element> written = new HashSet<>();
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        Tree target = tree == null ? null : Syntax.writtenBy(tree);
        if (target != null && Syntax.elementOf(target) instanceof VariableElement variable) {
          written.add(variable);
        }
        return super.scan(tree, null);
      }
    }.scan(code, null);
    return written;
  }

  /** Keeps what holds on this path and on the other. */
  void merge(Definitions other) {
    for (Element variable : new ArrayList<>(held.keySet())) {
      Formula here = Objects.requireNonNull(held.get(variable));
      Formula there = other.held.get(variable);
      if (there == null) {
        held.remove(variable);
      } else if (!here.equals(there)) {
        Formula either =
            new Formula(
                here.tree,
                Kind.OTHER,
                here.type == there.type ? here.type : IntType.LONG,
                here.estimate.join(there.estimate),
                null,
                null);
        either.restsOnFact = here.restsOnFact || there.restsOnFact;
        held.put(variable, either);
      }
    }
  }
}
