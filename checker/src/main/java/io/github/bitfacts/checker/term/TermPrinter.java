package io.github.bitfacts.checker.term;

import io.github.bitfacts.checker.domain.ExactFloatOp;
import io.github.bitfacts.checker.domain.FloatOp;
import io.github.bitfacts.checker.domain.UnaryOp;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a term as Java would, with only the parentheses that it needs. */
final class TermPrinter implements Term.Visitor<TermPrinter.Text> {
  /** Terms are shared, so one that is written out in full can be exponentially long. */
  private static final int MAX_OPERATIONS = 40;

  /** Java's levels of precedence, loosest first. */
  private static final List<List<String>> LEVELS =
      Stream.of("?", "||", "&&", "|", "^", "&", "== !=", "< <= > >=", "<< >> >>>", "+ -", "* / %")
          .map(level -> List.of(level.split(" ")))
          .toList();

  private static final int PREFIX = LEVELS.size();

  record Text(String text, int level) {
    String atLeast(int needed) {
      return level < needed ? "(" + text + ")" : text;
    }
  }

  private final Function<Term, @Nullable String> names;
  private int operations;

  TermPrinter(Function<Term, @Nullable String> names) {
    this.names = names;
  }

  String print(Term term) {
    return text(term).text();
  }

  private Text text(Term term) {
    String name = names.apply(term);
    if (name != null) {
      return atom(name);
    }
    boolean fits = term.operands().isEmpty() || ++operations <= MAX_OPERATIONS;
    return fits ? term.accept(this) : atom("...");
  }

  @Override
  public Text visitConstant(Term.Constant constant) {
    long value = constant.value();
    if (constant.isFloat()) {
      return atom(FloatType.of(constant.width()).literal(value));
    }
    return atom(constant.width() == 1 ? Boolean.toString(value != 0) : Long.toString(value));
  }

  @Override
  public Text visitVariable(Term.Variable variable) {
    return atom("v" + variable.id());
  }

  @Override
  public Text visitUnary(Term.Unary unary) {
    String symbol = unary.op() == UnaryOp.NOT && unary.width() == 1 ? "!" : unary.op().symbol();
    return symbol.length() == 1
        ? prefix(symbol, unary.operand())
        : call(symbol, print(unary.operand()));
  }

  @Override
  public Text visitConvert(Term.Convert convert) {
    String type =
        Stream.of(IntType.values())
            .filter(candidate -> candidate.width() == convert.width())
            .map(IntType::toString)
            .findFirst()
            .orElse("int" + convert.width());
    return switch (convert.op()) {
      case SIGN_EXTEND, TRUNCATE -> prefix("(" + type + ") ", convert.operand());
      case ZERO_EXTEND -> prefix("(unsigned " + type + ") ", convert.operand());
    };
  }

  @Override
  public Text visitFits(Term.Fits fits) {
    return call("fits", print(fits.operand()) + ", " + ValueText.range(fits.fact().value(), false));
  }

  @Override
  public Text visitBinary(Term.Binary binary) {
    String symbol = binary.op().symbol();
    if (!binary.op().isOperator()) {
      return call(symbol, print(binary.left()) + ", " + print(binary.right()));
    }
    boolean isLogical = binary.width() == 1 && (symbol.equals("&") || symbol.equals("|"));
    return infix(text(binary.left()), isLogical ? symbol + symbol : symbol, text(binary.right()));
  }

  @Override
  public Text visitCompare(Term.Compare compare) {
    Text left = text(compare.left());
    Text right = text(compare.right());
    String symbol = compare.op().symbol();
    return compare.op().isUnsigned()
        ? infix(call("compareUnsigned", left.text() + ", " + right.text()), symbol, atom("0"))
        : infix(left, symbol, right);
  }

  @Override
  public Text visitFloating(Term.Floating floating) {
    FloatOp op = floating.op();
    Term left = floating.left();
    if (op instanceof ExactFloatOp exact && exact.isCast()) {
      int width = floating.width();
      Object type = floating.isFloat() ? FloatType.of(width) : IntType.of(width, false);
      return prefix("(" + type + ") ", left);
    }
    if (Character.isLetter(op.symbol().charAt(0))) {
      return call(op.symbol(), print(left) + (op.isUnary() ? "" : ", " + print(floating.right())));
    }
    return op.isUnary()
        ? prefix(op.symbol(), left)
        : infix(text(left), op.symbol(), text(floating.right()));
  }

  @Override
  public Text visitSelect(Term.Select select) {
    String condition = text(select.condition()).atLeast(1);
    return new Text(
        condition + " ? " + print(select.ifTrue()) + " : " + print(select.ifFalse()), 0);
  }

  private Text prefix(String symbol, Term operand) {
    String text = text(operand).atLeast(PREFIX);
    boolean isDecrement = symbol.equals("-") && text.startsWith("-");
    return atom(symbol + (isDecrement ? "(" + text + ")" : text));
  }

  private static Text infix(Text left, String symbol, Text right) {
    int level = 0;
    while (!LEVELS.get(level).contains(symbol)) {
      level++;
    }
    return new Text(left.atLeast(level) + " " + symbol + " " + right.atLeast(level + 1), level);
  }

  private static Text call(String method, String arguments) {
    return atom(method + "(" + arguments + ")");
  }

  private static Text atom(String text) {
    return new Text(text, PREFIX);
  }
}
