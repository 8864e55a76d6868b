package io.github.bitfacts.checker.contract;

import io.github.bitfacts.checker.domain.Fact;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.javac.Mirrors;
import io.github.bitfacts.checker.term.IntType;
import io.github.bitfacts.checker.term.ValueText;
import java.util.List;
import java.util.StringJoiner;
import javax.lang.model.element.AnnotationMirror;
import org.jspecify.annotations.Nullable;

/** The attributes of {@code @Range}; null stands for one that was left out. */
record RangeSpec(
    @Nullable Long from, @Nullable Long to, @Nullable Long multipleOf, boolean unsigned) {

  static RangeSpec of(AnnotationMirror range) {
    return new RangeSpec(
        number(range, "from"),
        number(range, "to"),
        number(range, "multipleOf"),
        Boolean.TRUE.equals(Mirrors.written(range, "unsigned")));
  }

  static @Nullable Long number(AnnotationMirror annotation, String attribute) {
    return Mirrors.written(annotation, attribute) instanceof Number n ? n.longValue() : null;
  }

  Contract on(IntType type) throws InvalidFactException {
    if (multipleOf != null && multipleOf <= 0) {
      throw invalid("multipleOf must be positive; leave it out to allow every value");
    }
    long low = from == null ? lowest(type) : within(type, "from", from);
    long high = to == null ? highest(type) : within(type, "to", to);
    if (unsigned ? Long.compareUnsigned(low, high) > 0 : low > high) {
      throw invalid("it is empty, since from is above to; swap them");
    }
    boolean readUnsigned = unsigned || type.isUnsigned();
    Fact fact = new Fact.Bounds(type.width(), low, high, readUnsigned);
    if (multipleOf != null && multipleOf != 1) {
      Fact multiple = new Fact.Multiple(type.width(), multipleOf, readUnsigned);
      fact = new Fact.All(type.width(), List.of(fact, multiple));
    }
    Contract contract = Contract.of(type, fact, text());
    if (contract.value().isEmpty()) {
      throw invalid("it is empty, since no multiple lies between the limits; widen them");
    }
    return contract;
  }

  private long lowest(IntType type) {
    return unsigned ? 0 : type.min();
  }

  private long highest(IntType type) {
    return unsigned ? Widths.mask(type.width()) : type.max();
  }

  private long within(IntType type, String attribute, long limit) throws InvalidFactException {
    if (type == IntType.LONG || (limit >= lowest(type) && limit <= highest(type))) {
      return limit;
    }
    String problem =
        "%s = %s is outside %s%s, which holds %s..%s; "
            .formatted(
                attribute, limit, unsigned ? "unsigned " : "", type, lowest(type), highest(type));
    if (unsigned && limit < 0) {
      boolean isInt = type == IntType.INT && limit >= Integer.MIN_VALUE;
      throw invalid(problem + (isInt ? "a hex limit needs an L suffix" : "drop unsigned = true"));
    }
    boolean fitsUnsigned =
        limit > 0 && limit <= Widths.mask(type.width()) && (from == null || from >= 0);
    throw invalid(
        problem + (fitsUnsigned ? "add unsigned = true" : "change the limit or the type"));
  }

  private InvalidFactException invalid(String problem) {
    return new InvalidFactException(text() + ": " + problem);
  }

  private String text() {
    StringJoiner text = new StringJoiner(", ", "@Range(", ")").setEmptyValue("@Range");
    if (from != null) {
      text.add("from = " + ValueText.literal(from));
    }
    if (to != null) {
      text.add("to = " + ValueText.literal(to));
    }
    if (multipleOf != null) {
      text.add("multipleOf = " + ValueText.literal(multipleOf));
    }
    return (unsigned ? text.add("unsigned = true") : text).toString();
  }
}
