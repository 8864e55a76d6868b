package io.github.bitfacts.checker.lint;

import com.sun.source.tree.Tree.Kind;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.report.Key;
import io.github.bitfacts.checker.term.IntType;
import java.util.List;

/** A test of bits, or of a narrow type, that can go only one way. */
final class ConstantTestRule implements Rule {
  @Override
  public Key key() {
    return Key.CONSTANT_TEST;
  }

  @Override
  public void examine(Formula test, Knowledge known, List<Warning> warnings) {
    if (!test.isComparison()) {
      return;
    }
    Boolean outcome = test.left().estimate.compare(test.kind, test.right().estimate);
    if (outcome == null
        || !outcome.equals(known.of(test.left()).compare(test.kind, known.of(test.right())))) {
      return;
    }
    Formula tested = isFixed(test.left()) ? test.right() : test.left();
    Formula limit = test.otherThan(tested);
    if (isFixed(tested) || isDeliberate(test, tested, outcome)) {
      return;
    }
    Formula origin = tested.origin();
    boolean isNarrow = isDecidedByType(test, tested);
    if (!isNarrow && !isBitwise(origin) && !isBitwise(limit.origin())) {
      return;
    }
    String verdict =
        Syntax.constantOf(test.tree) == null
            ? "this test is always " + outcome + ": "
            : "this case is never chosen: ";
    if (isNarrow) {
      String name = Spelling.operand(tested);
      String range = Estimate.any(origin.type).toString();
      String mistake = verdict + name + " is " + Spelling.a(origin.type) + ", within " + range;
      warnings.add(new Warning(test, mistake, narrowFix(tested, origin.type, limit.estimate)));
    } else {
      warnings.add(new Warning(test, verdict + reason(test, tested, limit), bitFix(origin, limit)));
    }
  }

  /** Whether no variable has a say, as with flags that are switched off. */
  private static boolean isFixed(Formula value) {
    Formula origin = value.origin();
    if (!origin.estimate.isConstant()) {
      return false;
    }
    if (origin.kind == Kind.AND || origin.isShift()) {
      boolean isOff =
          origin.left().isSwitchedOff()
              || (origin.kind == Kind.AND && origin.right().isSwitchedOff());
      return isOff || (isFixed(origin.left()) && isFixed(origin.right()));
    }
    return origin.kind != Kind.TYPE_CAST || isFixed(origin.left());
  }

  private static boolean isDeliberate(Formula test, Formula tested, boolean outcome) {
    boolean passes = Guards.passes(test, outcome);
    if (passes && (test.restsOnFact || Guards.isAsserted(test))) {
      return !isDecidedByType(test, tested) || isAtEdge(test, tested);
    }
    if (isUpperLimit(test, tested) && (test.restsOnFact || (passes && Guards.validates(test)))) {
      return true;
    }
    return isAtEdge(test, tested) && Guards.isHalfOfRangeCheck(test, tested, outcome);
  }

  /** Whether this is {@code (v & ~0xFF) != 0}, or {@code v > 255} of a masked value. */
  private static boolean isUpperLimit(Formula test, Formula tested) {
    Formula origin = tested.origin();
    Estimate limit = test.otherThan(tested).estimate;
    if (test.isOrdering()) {
      return origin.kind == Kind.AND && limit.min > 0 && !test.restsOnFact;
    }
    return limit.is(0) && origin.kind == Kind.AND && origin.right().estimate.max < 0;
  }

  /** Whether the limit only restates one that the value has, as in {@code c >= 0}. */
  private static boolean isAtEdge(Formula test, Formula tested) {
    Estimate limit = test.otherThan(tested).estimate;
    Estimate values = tested.estimate;
    return values.min >= 0 || (limit.min - 1 <= values.max && limit.max + 1 >= values.min);
  }

  private static boolean isDecidedByType(Formula test, Formula tested) {
    IntType type = tested.origin().type;
    Estimate any = Estimate.any(type);
    Estimate limit = test.otherThan(tested).estimate;
    Boolean outcome =
        tested.equals(test.left()) ? any.compare(test.kind, limit) : limit.compare(test.kind, any);
    return type.width() < test.type.promoted().width() && outcome != null;
  }

  private static boolean isBitwise(Formula value) {
    if (value.kind == Kind.TYPE_CAST) {
      return isBitwise(value.left().origin());
    }
    if (value.kind == Kind.CONDITIONAL_EXPRESSION) {
      return isBitwise(value.left().origin()) && isBitwise(value.right().origin());
    }
    boolean operates =
        value.kind == Kind.AND
            || value.kind == Kind.OR
            || value.kind == Kind.XOR
            || value.isShift();
    return operates && !isFixed(value);
  }

  private static String narrowFix(Formula tested, IntType type, Estimate limit) {
    if (!type.isUnsigned() && limit.min >= type.max() && limit.max <= Widths.mask(type.width())) {
      String mask = Spelling.unsignedMask(type, type == IntType.INT ? IntType.LONG : IntType.INT);
      return "compare its unsigned value: (" + Spelling.operand(tested) + " & " + mask + ")";
    }
    return "test the value before it is narrowed to " + Spelling.a(type) + ", or correct the limit";
  }

  private static String reason(Formula test, Formula tested, Formula limit) {
    Estimate values = tested.estimate;
    String name = Spelling.operand(tested);
    long neverSet = ~values.ones & ~limit.estimate.zeros;
    long alwaysSet = ~values.zeros & ~limit.estimate.ones;
    if (values.isConstant()) {
      return name + " is always " + values;
    }
    if (test.isOrdering() || (neverSet | alwaysSet) == 0 || limit.estimate.min < 0) {
      return name + " is within " + values;
    }
    int bit = Long.numberOfTrailingZeros(neverSet != 0 ? neverSet : alwaysSet);
    return "bit " + bit + " of " + name + " is always " + (neverSet != 0 ? 0 : 1);
  }

  private static String bitFix(Formula tested, Formula limit) {
    if (tested.kind == Kind.OR) {
      return "test bits with &, not |";
    }
    if (tested.estimate.isConstant()) {
      return "correct the mask, or test the value before its bits are cleared";
    }
    if (tested.estimate.max == 0 || (limit.estimate.is(1) && tested.kind == Kind.AND)) {
      return "test for set bits with != 0";
    }
    return limit.estimate.min < 0 || limit.estimate.is(0)
        ? "test the value before it is masked or shifted"
        : "make the mask and the value that it is compared with agree";
  }
}
