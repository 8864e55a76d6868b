package io.github.bitfacts.checker.lint;

import com.google.auto.service.AutoService;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.Tree.Kind;
import io.github.bitfacts.checker.report.Key;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.term.IntType;
import java.util.List;

/** An int shift that overflows, and only then becomes the long that had room for it. */
@AutoService(Rule.class)
public final class WidenedShiftRule implements Rule {
  private static final int MAX_DEPTH = 8;

  /**
   * A shorter shift of an unbounded value scales an index or a size, which is seldom that large.
   */
  private static final int MIN_COUNT = 8;

  /** A field that is packed lower than this is taken to be about as narrow as those below it. */
  private static final int MIN_PACKING_COUNT = 16;

  @Override
  public Key key() {
    return Key.warning("shift");
  }

  @Override
  public Stage stage() {
    return Stage.WIDTH;
  }

  @Override
  public Body.Trait needs() {
    return Body.Trait.BITS_OR_WIDTHS;
  }

  @Override
  public boolean suspects(Glance shift, Glances body) {
    long most = Math.min(Integer.SIZE, shift.right().bits());
    Glance.Side value = shift.left();
    long bits =
        value.isPlain() && value.type().width() < Integer.SIZE ? value.type().max() : value.bits();
    return shift.operator() == Kind.LEFT_SHIFT
        && shift.type() == IntType.INT
        && body.meetsLong
        && (most >= MIN_COUNT
            || !value.isPlain()
            || value.limit() > 0
            || !shift.right().isConstant())
        && (bits << most) >>> (Integer.SIZE - 1) != 0;
  }

  @Override
  public void examine(Expression cast, Expressions body, List<Warning> warnings) {
    if (cast.isWidening()
        && cast.usedBits() >>> Integer.SIZE != 0
        && !body.isHashCode
        && !isNumber(cast)) {
      search(cast.left(), MAX_DEPTH, warnings);
    }
  }

  /**
   * An int variable that holds a power of two, and is then computed with, is meant to be an int.
   */
  private static boolean isNumber(Expression cast) {
    Expression origin = cast.origin();
    Expression user = cast.user;
    return cast.left().isDefined()
        && origin.kind == Kind.LEFT_SHIFT
        && origin.left().isConstant()
        && user != null
        && user.kind != Kind.AND
        && user.kind != Kind.OR
        && user.kind != Kind.XOR;
  }

  private static void search(Expression value, int depth, List<Warning> warnings) {
    Expression origin = value.origin();
    if (origin.type != IntType.INT || depth == 0) {
      return;
    }
    switch (origin.kind) {
      case LEFT_SHIFT -> {
        if (overflows(origin)) {
          String mistake =
              "this shift is done in 32 bits, so what overflows an int never reaches the long";
          warnings.add(new Warning(origin, mistake, shiftAsLong(origin)));
        }
      }
      case OR, PLUS, MINUS, BITWISE_COMPLEMENT, CONDITIONAL_EXPRESSION -> {
        if (!isLowMask(origin) && !mixes(origin)) {
          for (Expression operand : origin.inputs()) {
            search(operand, depth - 1, warnings);
          }
        }
      }
      default -> {}
    }
  }

  /** As {@code (x << 16) - x} does, to multiply. */
  private static boolean mixes(Expression value) {
    for (Expression operand : value.inputs()) {
      Expression shift = operand.origin();
      if (shift.kind == Kind.LEFT_SHIFT
          && value.inputs().size() == 2
          && !shift.left().isConstant()
          && shift.left().isSameAs(value.otherThan(operand))) {
        return true;
      }
    }
    return false;
  }

  /** {@code (1 << 31) - 1} wraps around twice, and comes out right. */
  private static boolean isLowMask(Expression value) {
    if (value.kind != Kind.MINUS || !value.right().anywhere.is(1)) {
      return false;
    }
    Expression shift = value.left().origin();
    return shift.kind == Kind.LEFT_SHIFT
        && shift.left().anywhere.is(1)
        && shift.right().here.max < Integer.SIZE;
  }

  private static boolean overflows(Expression shift) {
    Numbers operand = shift.left().here;
    Numbers count = shift.right().here;
    int most = count.min < 0 || count.max >= Integer.SIZE ? Integer.SIZE : (int) count.max;
    if (operand.min << most >= Integer.MIN_VALUE && operand.max << most <= Integer.MAX_VALUE) {
      return false;
    }
    Numbers written = shift.left().anywhere;
    boolean isBounded = written.min > Integer.MIN_VALUE && written.max < Integer.MAX_VALUE;
    boolean isPacked = shift.user != null && shift.user.kind == Kind.OR;
    return isBounded || most >= (isPacked ? MIN_PACKING_COUNT : MIN_COUNT);
  }

  static String shiftAsLong(Expression shift) {
    if (shift.tree instanceof CompoundAssignmentTree) {
      return "declare " + Spelling.operand(shift.left()) + " as a long";
    }
    String operand = Spelling.operand(shift.left());
    boolean takesSuffix = shift.left().kind == Kind.INT_LITERAL;
    String operator =
        shift.kind == Kind.LEFT_SHIFT ? " << " : shift.kind == Kind.RIGHT_SHIFT ? " >> " : " >>> ";
    return "shift a long: "
        + (takesSuffix ? operand + "L" : "(long) " + operand)
        + operator
        + Spelling.operand(shift.right());
  }
}
