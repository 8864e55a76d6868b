package io.github.bitfacts.checker.contract;

import io.github.bitfacts.checker.domain.Fact;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.term.IntType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the annotations in one place require of a variable, a result, or an array's elements.
 *
 * @param value the set to assume where the fact holds
 * @param text the annotations, as a user would write them
 * @param patternLength for one {@code @Bits} whose higher bits are 0, how many it spells; else 0
 */
public record Contract(IntType type, Fact fact, Value value, String text, int patternLength) {

  public static Contract of(IntType type, Fact fact, String text) {
    return new Contract(type, fact, fact.value(), text, 0);
  }

  /** Both contracts hold. */
  Contract and(Contract other) {
    if (implies(other) || other.implies(this)) {
      return implies(other) ? this : other;
    }
    return of(type, new Fact.All(type.width(), List.of(fact, other.fact)), text + " " + other.text);
  }

  /** At least one of the contracts holds. */
  Contract or(Contract other) {
    if (implies(other) || other.implies(this)) {
      return implies(other) ? other : this;
    }
    Fact either = new Fact.OneOf(type.width(), List.of(fact, other.fact));
    return of(type, either, text + " or " + other.text);
  }

  /** Whether whatever fits this contract is certain to fit {@code other}. */
  public boolean implies(Contract other) {
    return type == other.type && implies(fact, other.fact);
  }

  @SuppressWarnings("ReferenceEquality") // a short cut, since equal facts imply each other anyway
  private static boolean implies(Fact premise, Fact conclusion) {
    if (premise == conclusion) {
      return true;
    }
    if (premise instanceof Fact.OneOf either) {
      return either.choices().stream().allMatch(choice -> implies(choice, conclusion));
    }
    return conclusion.isProvedBy(premise.value()) || premise.equals(conclusion);
  }

  /** Whether both allow the same integers; null stands for no contract. */
  public static boolean same(@Nullable Contract one, @Nullable Contract other) {
    if (one == null || other == null) {
      return one == null && other == null;
    }
    return one.implies(other) && other.implies(one);
  }

  /** Whether messages should read values as unsigned. */
  public boolean readsUnsigned() {
    return type.isUnsigned() || fact.clauses().stream().anyMatch(Fact::unsigned);
  }
}
