package io.github.bitfacts.checker.lower;

import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.javac.SourceText;
import io.github.bitfacts.checker.source.Body;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;

/** Where a checked integer goes. */
public sealed interface Target {
  /** How a message speaks of the integer. */
  String describe(SourceText text);

  /** The object that tells it from other targets of its kind, whatever their names. */
  Object place();

  /** A local or a field. */
  record Variable(VariableElement variable) implements Target {
    @Override
    public Object place() {
      return variable;
    }

    @Override
    public String describe(SourceText text) {
      return "value of '" + variable.getSimpleName() + "'";
    }
  }

  /** A parameter of a method or constructor. */
  record Argument(ExecutableElement callee, int position) implements Target {
    @Override
    public Object place() {
      return callee.getParameters().get(position);
    }

    @Override
    public String describe(SourceText text) {
      return "argument " + Body.nameOfParameter(callee, position);
    }
  }

  /** What a body returns. */
  record Result(Body body) implements Target {
    @Override
    public Object place() {
      return body;
    }

    @Override
    public String describe(SourceText text) {
      return "result of " + body.name();
    }
  }

  /** The parameter of a {@code @Tests} method, where it returns true. */
  record Accepted(Body body) implements Target {
    @Override
    public Object place() {
      return body;
    }

    @Override
    public String describe(SourceText text) {
      return "a value that " + body.name() + " accepts";
    }
  }

  /** An element of the array that an expression gives. */
  record ElementOf(Tree array) implements Target {
    @Override
    public Object place() {
      return array;
    }

    @Override
    public String describe(SourceText text) {
      return array instanceof NewArrayTree
          ? "array element"
          : "element of '" + text.of(array) + "'";
    }
  }

  /** Every element of such an array. */
  record FillingOf(Tree array) implements Target {
    @Override
    public Object place() {
      return array;
    }

    @Override
    public String describe(SourceText text) {
      return "value that fills '" + text.of(array) + "'";
    }
  }
}
