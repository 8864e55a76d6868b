package io.github.bitfacts.checker.library;

import io.github.bitfacts.checker.domain.FloatCodes;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.term.FloatType;
import io.github.bitfacts.checker.term.IntType;
import io.github.bitfacts.checker.term.Term;
import io.github.bitfacts.checker.term.Terms;
import java.lang.reflect.Method;
import java.nio.Buffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A call whose operands are constants, and whose unknowns are the real result if they can be. */
final class ConcreteCall extends Call {
  private final Terms terms = new Terms();
  private final List<Term> assumptions = new ArrayList<>();
  private final Method method;
  private final Object receiver;
  private final Object[] arguments;
  private final long actual;
  private boolean exact = true;

  ConcreteCall(Method method, Object receiver, Object[] arguments, long actual) {
    this.method = method;
    this.receiver = receiver;
    this.arguments = arguments;
    this.actual = actual;
  }

  /** The width of a number or a boolean; 0 for anything else. */
  static int widthOf(Object value) {
    if (value instanceof Boolean) {
      return 1;
    } else if (value instanceof Byte) {
      return Byte.SIZE;
    } else if (value instanceof Short || value instanceof Character) {
      return Short.SIZE;
    } else if (value instanceof Integer || value instanceof Float) {
      return Integer.SIZE;
    }
    return value instanceof Long || value instanceof Double ? Long.SIZE : 0;
  }

  /** A number or a boolean as terms hold it: sign-extended, or as its code. */
  static long bitsOf(Object value) {
    if (value instanceof Boolean truth) {
      return truth ? -1 : 0;
    } else if (value instanceof Float || value instanceof Double) {
      return FloatCodes.encode(widthOf(value), ((Number) value).doubleValue());
    }
    return value instanceof Character c ? (short) c.charValue() : ((Number) value).longValue();
  }

  /** Whether the model has needed no unknown. */
  boolean isExact() {
    return exact;
  }

  boolean assumptionsHold() {
    return assumptions.stream().allMatch(assumption -> evaluate(assumption) != 0);
  }

  long evaluate(Term term) {
    if (term instanceof Term.Constant constant) {
      return constant.value();
    } else if (term instanceof Term.Variable variable) {
      long wanted = Widths.signExtend(variable.width(), actual);
      return variable.range().contains(wanted) ? wanted : variable.range().signedMin();
    } else if (term instanceof Term.Unary unary) {
      return unary.op().apply(unary.width(), evaluate(unary.operand()));
    } else if (term instanceof Term.Convert convert) {
      Term operand = convert.operand();
      return convert.op().apply(operand.width(), convert.width(), evaluate(operand));
    } else if (term instanceof Term.Binary binary) {
      return binary.op().apply(binary.width(), evaluate(binary.left()), evaluate(binary.right()));
    } else if (term instanceof Term.Floating floating) {
      return floating.evaluate(evaluate(floating.left()), evaluate(floating.right()), 0);
    } else if (term instanceof Term.Compare compare) {
      Term left = compare.left();
      return compare.op().test(left.width(), evaluate(left), evaluate(compare.right())) ? -1 : 0;
    }
    Term.Select select = (Term.Select) term;
    return evaluate(evaluate(select.condition()) != 0 ? select.ifTrue() : select.ifFalse());
  }

  @Override
  protected Terms terms() {
    return terms;
  }

  @Override
  protected int arity() {
    return arguments.length;
  }

  @Override
  protected Term argumentTerm(int i) {
    return widthOf(arguments[i]) == 0 ? null : constant(arguments[i]);
  }

  @Override
  protected IntType resultType() {
    return IntType.valueOf(method.getReturnType().getName().toUpperCase(Locale.ROOT));
  }

  @Override
  protected Term receiverTerm() {
    return constant(receiver);
  }

  /** Some of the strings pass for constants, so that both kinds of model are run. */
  @Override
  protected String constantText() {
    return receiver instanceof String text && text.length() % 2 == 0 ? text : null;
  }

  @Override
  protected String constantArgument() {
    return arguments[0] instanceof String text && text.hashCode() % 2 == 0 ? text : null;
  }

  @Override
  protected boolean isOnString() {
    return receiver instanceof String;
  }

  @Override
  protected Term measureTerm(String name) {
    try {
      return constant(
          method.getDeclaringClass().isInterface() || receiver instanceof Buffer
              ? method.getDeclaringClass().getMethod(name).invoke(receiver)
              : (Object) ((CharSequence) receiver).length());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  @Override
  protected boolean isMeasured(String name) {
    return true;
  }

  @Override
  protected Term unknown(Value range) {
    exact = false;
    return terms.variable(range);
  }

  @Override
  protected Term hidden(Value range) {
    return unknown(range);
  }

  @Override
  protected void assumeTerm(Term condition) {
    assumptions.add(condition);
  }

  @Override
  protected Integer enumConstantCount() {
    return receiver instanceof Enum<?> e ? e.getDeclaringClass().getEnumConstants().length : null;
  }

  private Term constant(Object value) {
    return value instanceof Float || value instanceof Double
        ? terms.constant(FloatType.of(widthOf(value)), ((Number) value).doubleValue())
        : terms.constant(widthOf(value), bitsOf(value));
  }
}
