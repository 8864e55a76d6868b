package io.github.bitfacts.checker.lint;

import com.google.auto.service.AutoService;
import com.sun.source.tree.Tree.Kind;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.javac.OperatorKinds;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.report.Key;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.term.IntType;
import java.util.List;

/** A test of bits, or of a narrow type, that can go only one way. */
@AutoService(Rule.class)
public final class ConstantTestRule implements Rule {
  @Override
  public Key key() {
    return Key.warning("constant-test");
  }

  @Override
  public Body.Trait needs() {
    return Body.Trait.BITS_OR_WIDTHS;
  }

  @Override
  public boolean suspects(Glance test, Glances body) {
    Glance.Side constant = test.constant();
    Glance.Side tested = test.variable();
    if (constant == null || OperatorKinds.relationOf(test.operator()) == null) {
      return false;
    }
    long limit = constant.bits();
    int margin = OperatorKinds.isOrdering(test.operator()) ? 1 : 0;
    if (tested.isPlain() || !tested.isBitwise()) {
      IntType type = tested.type();
      return type.width() < test.type().width()
          && (limit < type.min() + margin || limit > type.max() - margin);
    }
    if (limit == 0 && isSplitAbove(test) && !tested.isUnclear() && !tested.isOpenEnded()) {
      return false;
    }
    // With no mask, the top bit that a shift leaves may be the sign.
    long bits = tested.limit() == 0 ? tested.bits() >>> 1 : tested.bits();
    return margin == 0
        ? tested.isUnclear() || tested.isOpenEnded() || (limit & ~bits) != 0
        : limit <= 0 || (limit >= tested.bits() && tested.bits() >= 0);
  }

  /** Whether it asks if the value is above the constant, or the opposite. */
  private static boolean isSplitAbove(Glance test) {
    return test.left().isConstant()
        ? test.operator() == Kind.LESS_THAN || test.operator() == Kind.GREATER_THAN_EQUAL
        : test.operator() == Kind.GREATER_THAN || test.operator() == Kind.LESS_THAN_EQUAL;
  }

  @Override
  public void examine(Expression test, Expressions body, List<Warning> warnings) {
    if (!test.isComparison()) {
      return;
    }
    Boolean outcome = test.left().anywhere.compare(test.relation(), test.right().anywhere);
    if (outcome == null) {
      return;
    }
    Expression tested = isFixed(test.left()) ? test.right() : test.left();
    Expression limit = test.otherThan(tested);
    if (isFixed(tested) || isDeliberate(test, tested, outcome, Guard.around(body.pathOf(test)))) {
      return;
    }
    Expression origin = tested.origin();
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
      String range = Numbers.any(origin.type).toString();
      String mistake = verdict + name + " is " + Spelling.a(origin.type) + ", within " + range;
      warnings.add(new Warning(test, mistake, narrowFix(tested, origin.type, limit.anywhere)));
    } else {
      warnings.add(new Warning(test, verdict + reason(test, tested, limit), bitFix(origin, limit)));
    }
  }

  /** Whether no variable has a say, as with flags that are switched off. */
  private static boolean isFixed(Expression value) {
    Expression origin = value.origin();
    if (!origin.anywhere.isConstant()) {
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

  private static boolean isDeliberate(
      Expression test, Expression tested, boolean outcome, Guard guard) {
    boolean passes = guard.passes(outcome);
    if (passes && (test.restsOnFact || guard.isAsserted())) {
      return !isDecidedByType(test, tested) || isAtEdge(test, tested);
    }
    if (isUpperLimit(test, tested) && (test.restsOnFact || (passes && guard.validates()))) {
      return true;
    }
    return isAtEdge(test, tested) && test.isOrdering() && guard.isHalfOfRangeCheck(tested, outcome);
  }

  /** Whether this is {@code (v & ~0xFF) != 0}, or {@code v > 255} of a masked value. */
  private static boolean isUpperLimit(Expression test, Expression tested) {
    Expression origin = tested.origin();
    Numbers limit = test.otherThan(tested).anywhere;
    if (test.isOrdering()) {
      return origin.kind == Kind.AND && limit.min > 0 && !test.restsOnFact;
    }
    return limit.is(0) && origin.kind == Kind.AND && origin.right().anywhere.max < 0;
  }

  /** Whether the limit only restates one that the value has, as in {@code c >= 0}. */
  private static boolean isAtEdge(Expression test, Expression tested) {
    Numbers limit = test.otherThan(tested).anywhere;
    Numbers values = tested.anywhere;
    return values.min >= 0 || (limit.min - 1 <= values.max && limit.max + 1 >= values.min);
  }

  private static boolean isDecidedByType(Expression test, Expression tested) {
    IntType type = tested.origin().type;
    Numbers any = Numbers.any(type);
    Numbers limit = test.otherThan(tested).anywhere;
    Boolean outcome =
        tested.equals(test.left())
            ? any.compare(test.relation(), limit)
            : limit.compare(test.relation(), any);
    return type.width() < test.type.promoted().width() && outcome != null;
  }

  private static boolean isBitwise(Expression value) {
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

  private static String narrowFix(Expression tested, IntType type, Numbers limit) {
    if (!type.isUnsigned() && limit.min >= type.max() && limit.max <= Widths.mask(type.width())) {
      String mask = Spelling.unsignedMask(type, type == IntType.INT ? IntType.LONG : IntType.INT);
      return "compare its unsigned value: (" + Spelling.operand(tested) + " & " + mask + ")";
    }
    return "test the value before it is narrowed to " + Spelling.a(type) + ", or correct the limit";
  }

  private static String reason(Expression test, Expression tested, Expression limit) {
    Numbers values = tested.anywhere;
    String name = Spelling.operand(tested);
    long neverSet = ~values.ones & ~limit.anywhere.zeros;
    long alwaysSet = ~values.zeros & ~limit.anywhere.ones;
    if (values.isConstant()) {
      return name + " is always " + values;
    }
    if (test.isOrdering() || (neverSet | alwaysSet) == 0 || limit.anywhere.min < 0) {
      return name + " is within " + values;
    }
    int bit = Long.numberOfTrailingZeros(neverSet != 0 ? neverSet : alwaysSet);
    return "bit " + bit + " of " + name + " is always " + (neverSet != 0 ? 0 : 1);
  }

  private static String bitFix(Expression tested, Expression limit) {
    if (tested.kind == Kind.OR) {
      return "test bits with &, not |";
    }
    if (tested.anywhere.isConstant()) {
      return "correct the mask, or test the value before its bits are cleared";
    }
    if (tested.anywhere.max == 0 || (limit.anywhere.is(1) && tested.kind == Kind.AND)) {
      return "test for set bits with != 0";
    }
    return limit.anywhere.min < 0 || limit.anywhere.is(0)
        ? "test the value before it is masked or shifted"
        : "make the mask and the value that it is compared with agree";
  }
}
