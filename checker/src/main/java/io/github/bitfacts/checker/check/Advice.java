package io.github.bitfacts.checker.check;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.analysis.Analysis;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.Congruence;
import io.github.bitfacts.checker.domain.Fact;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.lower.Obligation;
import io.github.bitfacts.checker.report.Mismatch;
import io.github.bitfacts.checker.report.ValueText;
import io.github.bitfacts.checker.term.IntType;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;

/** The {@code fix:} line of a failed fact: the likeliest change, where one is clear. */
final class Advice {
  private static final int MAX_QUOTED = 30;

  private final Contract required;
  private final IntType type;
  private final Tree expression;
  private final Value found;
  private final Analysis analysis;

  Advice(Obligation obligation, Value found, Analysis analysis) {
    this.required = obligation.contract();
    this.type = required.type();
    this.expression = Syntax.withoutParentheses(obligation.where());
    this.found = found;
    this.analysis = analysis;
  }

  /** Empty, or a line break and one line. */
  String line() {
    List<String> fixes = new ArrayList<>();
    Optional<String> slip = longSuffix().or(() -> signExtension(expression));
    if (slip.isPresent()) {
      fixes.add(slip.get());
    } else {
      freeHighBits().ifPresent(fixes::add);
      if (!required.fact().excludes(found)) {
        mask().or(this::guard).ifPresent(fixes::add);
      }
      if (freeHighBits().isEmpty()) {
        weakerFact().ifPresent(fixes::add);
      }
    }
    return fixes.isEmpty() ? "" : Mismatch.line("fix", String.join("; or ", fixes));
  }

  /** An int operation with a literal, whose result went negative on its way to a long. */
  private Optional<String> longSuffix() {
    if (type != IntType.LONG
        || !(expression instanceof BinaryTree binary)
        || found.signedMin() >= 0) {
      return Optional.empty();
    }
    for (ExpressionTree operand : List.of(binary.getLeftOperand(), binary.getRightOperand())) {
      if (operand instanceof LiteralTree literal && literal.getValue() instanceof Integer value) {
        if (binary.getKind() == Tree.Kind.AND && value < 0) {
          String mask = ValueText.hex(Integer.toUnsignedLong(value), type);
          return Optional.of("the int mask is sign-extended; write " + mask);
        }
        if (operand == binary.getLeftOperand() || binary.getKind() != Tree.Kind.LEFT_SHIFT) {
          return overflowsInt(binary)
              ? Optional.of("this is computed as an int; write " + value + "L")
              : Optional.empty();
        }
      }
    }
    return Optional.empty();
  }

  private boolean overflowsInt(BinaryTree binary) {
    return JavaTypes.integer(Syntax.typeOf(binary)) == IntType.INT
        && Set.of(Tree.Kind.LEFT_SHIFT, Tree.Kind.MULTIPLY, Tree.Kind.PLUS)
            .contains(binary.getKind())
        && !canBeNegative(binary.getLeftOperand())
        && !canBeNegative(binary.getRightOperand());
  }

  /** A signed byte or short that is widened as it stands, alone or as a part of a word. */
  private Optional<String> signExtension(Tree written) {
    Tree part = Syntax.withoutParentheses(written);
    if (required.value().signedMin() < 0 || !canBeNegative(part)) {
      return Optional.empty();
    }
    IntType own = JavaTypes.integer(Syntax.typeOf(part));
    if ((own == IntType.BYTE || own == IntType.SHORT) && own.width() < type.width()) {
      String mask = ValueText.hex(-1, own);
      return quoted(part)
          .map(text -> text + " is sign-extended; write (" + text + " & " + mask + ")");
    }
    if (!(part instanceof BinaryTree binary)) {
      return Optional.empty();
    }
    return switch (binary.getKind()) {
      case OR, XOR, PLUS ->
          signExtension(binary.getRightOperand()).or(() -> signExtension(binary.getLeftOperand()));
      case LEFT_SHIFT, RIGHT_SHIFT, UNSIGNED_RIGHT_SHIFT -> signExtension(binary.getLeftOperand());
      default -> Optional.empty();
    };
  }

  private boolean canBeNegative(Tree tree) {
    Value value = analysis.valueOf(tree);
    return value != null && !value.negativePart().isEmpty();
  }

  /** Only the bits above a pattern fail. */
  private Optional<String> freeHighBits() {
    String start = "@Bits(\"";
    String text = required.text();
    if (!(required.fact() instanceof Fact.Pattern pattern) || !text.startsWith(start)) {
      return Optional.empty();
    }
    String digits = text.substring(start.length()).replaceFirst("^[ _]*0[bB]", "");
    int length = digits.replaceAll("[^01xX?]", "").length();
    boolean lowBitsFit = (pattern.brokenBits(found) & Widths.mask(length)) == 0;
    return lowBitsFit
        ? Optional.of("if the higher bits are free, declare " + start + "..." + digits)
        : Optional.empty();
  }

  private Optional<String> mask() {
    long allowed = required.value().bits().canBeOne();
    long signed = Widths.signExtend(type.width(), allowed);
    Value masked = BinaryOp.AND.apply(found, Value.constant(type.width(), signed));
    if (!required.fact().isProvedBy(masked)) {
      return Optional.empty();
    }
    boolean isAlignment = signed < 0 && signed >= -256;
    return Optional.of(
        "mask it with & " + (isAlignment ? "~" + ~signed : ValueText.hex(allowed, type)));
  }

  private Optional<String> guard() {
    Optional<String> name =
        Syntax.elementOf(expression) == null ? Optional.empty() : quoted(expression);
    String subject = name.orElse("value");
    List<String> tests = new ArrayList<>();
    for (Fact clause : required.clauses()) {
      if (clause instanceof Fact.Bounds bounds && bounds.unsigned() == type.isUnsigned()) {
        if (bounds.canBeBelow(found)) {
          tests.add(subject + " < " + ValueText.literal(bounds.from()));
        }
        if (bounds.canBeAbove(found)) {
          tests.add(subject + " > " + ValueText.literal(bounds.to()));
        }
      } else if (clause instanceof Fact.Multiple step && step.unsigned() == type.isUnsigned()) {
        if (!step.isProvedBy(found)) {
          tests.add(subject + " % " + ValueText.literal(step.modulus()) + " != 0");
        }
      } else if (!clause.isProvedBy(found)) {
        return Optional.empty();
      }
    }
    return Optional.of("guard it: if (" + String.join(" || ", tests) + ") throw ...");
  }

  /** The fact that would hold, unless it says nothing or the value is a plain slip. */
  private Optional<String> weakerFact() {
    if (found.isConstant() || found.isAny()) {
      return Optional.empty();
    }
    if (required.fact() instanceof Fact.Pattern) {
      int count = ValueText.significantBits(found);
      return count == type.width()
          ? Optional.empty()
          : Optional.of("declare @Bits(\"" + ValueText.bits(found.bits(), count) + "\")");
    }
    boolean unsigned = required.readsUnsigned();
    long from = ValueText.min(found, unsigned);
    long to = ValueText.max(found, unsigned);
    Value any = Value.any(type.width());
    StringJoiner range = new StringJoiner(", ");
    if (from != ValueText.min(any, unsigned)) {
      range.add("from = " + ValueText.literal(from));
    }
    if (to != ValueText.max(any, unsigned)) {
      range.add("to = " + ValueText.literal(to));
    }
    long step = sharedStep(unsigned);
    if (step > 1) {
      range.add("multipleOf = " + ValueText.literal(step));
    }
    String suffix = unsigned && !type.isUnsigned() ? ", unsigned = true)" : ")";
    return range.length() == 0 ? Optional.empty() : Optional.of("declare @Range(" + range + suffix);
  }

  /** The largest divisor of the required step that divides all that was found. */
  private long sharedStep(boolean unsigned) {
    for (Fact clause : required.clauses()) {
      if (clause instanceof Fact.Multiple multiple) {
        Congruence known = found.congruence(unsigned);
        return BigInteger.valueOf(multiple.modulus())
            .gcd(new BigInteger(Long.toUnsignedString(known.modulus())))
            .gcd(new BigInteger(Long.toUnsignedString(known.remainder())))
            .longValue();
      }
    }
    return 1;
  }

  private static Optional<String> quoted(Tree tree) {
    return Optional.of(tree.toString()).filter(text -> text.length() <= MAX_QUOTED);
  }
}
