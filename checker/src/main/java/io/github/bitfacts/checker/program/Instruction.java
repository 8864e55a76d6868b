package io.github.bitfacts.checker.program;

import io.github.bitfacts.checker.term.Term;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.lang.model.util.Types;
import org.checkerframework.dataflow.cfg.node.MarkerNode;
import org.jspecify.annotations.Nullable;

/**
 * A node of a {@link Program}. The library's visitors meet each as a marker, and go on from there
 * with a {@link Visitor}.
 */
public abstract sealed class Instruction extends MarkerNode {
  /** One method for each kind of instruction. */
  public interface Visitor<R, P> {
    R visitPhi(Phi phi, P input);

    R visitInput(Input definition, P input);

    R visitAssume(Assume assumption, P input);

    R visitSuppose(Suppose doubtful, P input);

    R visitObserve(Observe observation, P input);

    R visitBranch(Branch branch, P input);
  }

  private Instruction(Types types) {
    super(null, "instruction", types);
  }

  public final ProgramBlock block() {
    return (ProgramBlock) Objects.requireNonNull(getBlock());
  }

  public abstract <R, P> R dispatch(Visitor<R, P> visitor, P input);

  /** One line, in which {@code text} spells the terms. */
  public abstract String print(Function<Term, String> text);

  public boolean isWorthPrinting() {
    return true;
  }

  @Override
  public final String toString() {
    return print(Term::toString);
  }

  /** Unlike the library's markers, two that look alike are two. */
  @Override
  public final boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public final int hashCode() {
    return System.identityHashCode(this);
  }

  /** Defines a variable by the block that control came from. A block's phis act all at once. */
  public static final class Phi extends Instruction {
    private final Term.Variable variable;
    final Object name;
    private final Map<ProgramBlock, Term> arguments = new LinkedHashMap<>(4);

    /** The name's {@code toString} is the source's word for the variable. */
    public Phi(Term.Variable variable, Object name, Types types) {
      super(types);
      this.variable = variable;
      this.name = name;
    }

    public Term.Variable variable() {
      return variable;
    }

    public void addArgument(ProgramBlock from, Term value) {
      arguments.put(from, value);
    }

    public Term argumentFrom(ProgramBlock from) {
      return Objects.requireNonNull(arguments.get(from));
    }

    public Collection<Term> arguments() {
      return Collections.unmodifiableCollection(arguments.values());
    }

    @Override
    public <R, P> R dispatch(Visitor<R, P> visitor, P input) {
      return visitor.visitPhi(this, input);
    }

    @Override
    public String print(Function<Term, String> text) {
      StringJoiner choices = new StringJoiner(", ", text.apply(variable) + " = phi(", ")");
      arguments.forEach((from, value) -> choices.add(from + ": " + text.apply(value)));
      return choices.toString();
    }
  }

  /** Gives a variable a new value within its range, each time that it runs. */
  public static final class Input extends Instruction {
    private final Term.Variable variable;
    private final Origin origin;

    public Input(Term.Variable variable, Origin origin, Types types) {
      super(types);
      this.variable = variable;
      this.origin = origin;
    }

    public Term.Variable variable() {
      return variable;
    }

    /** What the value is, in the user's words. */
    public Origin origin() {
      return origin;
    }

    @Override
    public <R, P> R dispatch(Visitor<R, P> visitor, P input) {
      return visitor.visitInput(this, input);
    }

    @Override
    public String print(Function<Term, String> text) {
      return "input " + text.apply(variable);
    }
  }

  /** A step whose outcome refines the store. */
  public abstract static sealed class Test extends Instruction {
    private final Term condition;

    private Test(Term condition, Types types) {
      super(types);
      this.condition = condition;
    }

    public Term condition() {
      return condition;
    }
  }

  /** Execution goes on only if the condition is true; otherwise the code throws. */
  public static final class Assume extends Test {
    public Assume(Term condition, Types types) {
      super(condition, types);
    }

    @Override
    public <R, P> R dispatch(Visitor<R, P> visitor, P input) {
      return visitor.visitAssume(this, input);
    }

    @Override
    public String print(Function<Term, String> text) {
      return "assume " + text.apply(condition());
    }
  }

  /** Execution may stop here. That changes no proof, but an example must own up to it. */
  public static final class Suppose extends Instruction {
    private final Supplier<@Nullable Origin> supposition;

    public Suppose(Supplier<@Nullable Origin> supposition, Types types) {
      super(types);
      this.supposition = supposition;
    }

    /** What an example that passes here must suppose; null if a closer look clears the code. */
    public @Nullable Origin supposition() {
      return supposition.get();
    }

    @Override
    public <R, P> R dispatch(Visitor<R, P> visitor, P input) {
      return visitor.visitSuppose(this, input);
    }

    @Override
    public String print(Function<Term, String> text) {
      return "may throw";
    }
  }

  /** Marks a value that someone will ask about. */
  public static final class Observe extends Instruction {
    private final int index;
    private final Term value;
    private final @Nullable Object purpose;

    /** The purpose is null for a mere step of an expression, which is not worth printing. */
    public Observe(int index, Term value, @Nullable Object purpose, Types types) {
      super(types);
      this.index = index;
      this.value = value;
      this.purpose = purpose;
    }

    /** Rises in the order of the source. */
    public int index() {
      return index;
    }

    public Term value() {
      return value;
    }

    @Override
    public <R, P> R dispatch(Visitor<R, P> visitor, P input) {
      return visitor.visitObserve(this, input);
    }

    @Override
    public boolean isWorthPrinting() {
      return purpose != null;
    }

    @Override
    public String print(Function<Term, String> text) {
      return (purpose == null ? "observe" : purpose + ":") + " " + text.apply(value);
    }
  }

  /** Ends a block whose successor is a conditional one. */
  public static final class Branch extends Test {
    public Branch(Term condition, Types types) {
      super(condition, types);
    }

    @Override
    public <R, P> R dispatch(Visitor<R, P> visitor, P input) {
      return visitor.visitBranch(this, input);
    }

    @Override
    public String print(Function<Term, String> text) {
      return "if " + text.apply(condition());
    }
  }
}
