package io.github.bitfacts.checker.differential;

import static io.github.bitfacts.checker.term.IntType.CHAR;
import static io.github.bitfacts.checker.term.IntType.INT;
import static io.github.bitfacts.checker.term.IntType.LONG;

import io.github.bitfacts.checker.differential.Expressions.Callee;
import io.github.bitfacts.checker.term.IntType;
import java.util.List;

/** The JDK's methods that generated programs call. */
final class JdkMethods {
  private JdkMethods() {}

  /** With {@code any}, also one whose result the checker only bounds, or that checks its input. */
  static Callee random(Dice dice, boolean any) {
    IntType type = dice.oneIn(3) ? LONG : INT;
    String box = Variable.boxOf(type);
    return switch (dice.below(any ? 11 : 8)) {
      case 0, 1 ->
          callee(
              box,
              dice.word("bitCount numberOfLeadingZeros numberOfTrailingZeros signum"),
              INT,
              type);
      case 2 ->
          callee(box, dice.word("highestOneBit lowestOneBit reverse reverseBytes"), type, type);
      case 3 -> callee(box, dice.word("rotateLeft rotateRight"), type, type, INT);
      case 4 -> callee(box, dice.word("compare compareUnsigned"), INT, type, type);
      case 5 -> callee("Math", dice.word("min max min max floorMod floorDiv"), type, type, type);
      case 6 -> callee("Math", "abs", type, type);
      case 7 ->
          switch (dice.below(4)) {
            case 0 -> callee("Byte", "toUnsignedInt", INT, IntType.BYTE);
            case 1 -> callee("Integer", "toUnsignedLong", LONG, INT);
            case 2 -> callee("Character", "reverseBytes", CHAR, CHAR);
            default -> callee(box, dice.word("divideUnsigned remainderUnsigned"), type, type, type);
          };
      case 8 -> callee("Math", dice.word("addExact subtractExact multiplyExact"), type, type, type);
      case 9 -> callee("Math", dice.word("toIntExact negateExact absExact"), LONG, LONG);
      default ->
          dice.oneIn(2)
              ? callee("java.util.Objects", "checkIndex", INT, INT, INT)
              : callee("Character", "digit", INT, INT, INT);
    };
  }

  private static Callee callee(String owner, String name, IntType result, IntType... parameters) {
    String holes = parameters.length == 1 ? "(#)" : "(#, #)";
    return new Callee(owner + "." + name + holes, result, List.of(parameters));
  }
}
