package io.github.bitfacts.checker.lint;

import io.github.bitfacts.checker.report.Key;
import io.github.bitfacts.checker.source.Body;
import java.util.List;

/**
 * One kind of mistake. An implementation is a public class with {@code @AutoService(Rule.class)},
 * which is all that it takes to give it its option and its suppression.
 */
public interface Rule {
  /** Rules run in this order, since a value that is already blamed draws no second warning. */
  enum Stage {
    /** An operator is misused, so that its result is wrong. */
    OPERATOR,
    /** A value is wrong for having been widened. */
    SIGN,
    /** A value is widened too late. */
    WIDTH,
    /** A value has lost bits. */
    LOSS,
    /** Values that may be right are used wrongly. */
    USE
  }

  Key key();

  default Stage stage() {
    return Stage.USE;
  }

  /** What a body must have for its operations to be glanced at. */
  default Body.Trait needs() {
    return Body.Trait.OPERATES;
  }

  /**
   * Whether an operation looks enough like the mistake for its body to be worth analysing. A wrong
   * yes costs build time; a wrong no loses the warning, unless {@code analyze=all} is on.
   */
  boolean suspects(Glance operation, Glances body);

  /** Adds the mistakes that this operation makes with its operands. */
  void examine(Expression operation, Expressions body, List<Warning> warnings);
}
