package io.github.bitfacts.checker.generate;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import io.github.bitfacts.checker.domain.Fact;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.generate.Component.Kind;
import io.github.bitfacts.checker.term.IntType;
import io.github.bitfacts.checker.term.ValueText;
import java.util.List;
import java.util.function.Function;

/** The code that puts one component into the word, and takes it out again. */
final class Slot {
  private final Component component;
  private final IntType type;
  private final IntType wordType;
  private final int shift;
  private final String word;
  private final String value;
  private final String bits;

  /** What the bits must meet to be a value of the type; empty unless they outnumber its bits. */
  private final Conditions fitsType;

  private final Conditions fitsFacts;

  Slot(Layout layout, Component component, Variables variables) {
    this.component = component;
    this.type = component.number().type();
    this.wordType = layout.word();
    this.shift = layout.shift(component);
    this.word = variables.word;
    this.value = variables.value(component);
    this.bits = variables.bits(component);

    Fact fact = component.number().fact();
    if (component.isWiderThanItsType()) {
      fitsType = new Conditions(wordType, bits, spelled(wordType), limits(wordType, false));
      fitsFacts = new Conditions(type, value, limits(type, !component.isSigned()).value(), fact);
    } else {
      fitsType =
          new Conditions(
              wordType,
              bits,
              Value.any(wordType.width()),
              new Fact.All(wordType.width(), List.of()));
      fitsFacts = new Conditions(type, value, spelled(type), fact);
    }
  }

  Component component() {
    return component;
  }

  /** Every value that the component's bits can spell, as a {@code holder}. */
  private Value spelled(IntType holder) {
    int width = component.width();
    return component.isSigned()
        ? Value.signedRange(holder.width(), Widths.minSigned(width), Widths.maxSigned(width))
        : Value.unsignedRange(holder.width(), 0, Widths.mask(width));
  }

  /** The least and greatest numbers that are stored, as a fact of a {@code holder}. */
  private Fact limits(IntType holder, boolean unsigned) {
    Value values = component.number().value();
    boolean noSign = !component.isSigned();
    return new Fact.Bounds(holder.width(), values.min(noSign), values.max(noSign), unsigned);
  }

  /** Whether the bits can spell something that is no value of the component. */
  boolean canBeInvalid() {
    return !fitsType.isEmpty() || !fitsFacts.isEmpty();
  }

  ParameterSpec parameter() {
    return ParameterSpec.builder(component.type(), value).build();
  }

  /** The {@link #parameter} in its place in an otherwise empty word. */
  CodeBlock inserted() {
    if (component.kind() == Kind.BOOLEAN) {
      String one = wordType == IntType.LONG ? "1L" : "1";
      return CodeBlock.of("($N ? $L << $N : 0)", value, one, component.shiftName());
    }
    CodeBlock number = CodeBlock.of(component.kind() == Kind.ENUM ? "$N.ordinal()" : "$N", value);
    if (type.width() > wordType.width()) {
      number = CodeBlock.of("(int) $L", number);
    }
    // The mask guards the neighbours against unchecked callers too. Before the shift, a JIT
    // compiler that knows the value's range can drop it.
    int digits =
        component.isSigned() ? component.width() : Math.min(component.width(), type.width());
    if (digits == wordType.width()) {
      return number;
    }
    String mask = ValueText.hex(Widths.mask(digits), wordType);
    return CodeBlock.of("(($L & $L) << $N)", number, mask, component.shiftName());
  }

  /** The accessor's body. */
  CodeBlock extraction(Function<CodeBlock, CodeBlock> onInvalid) {
    CodeBlock.Builder code = validation(onInvalid).toBuilder();
    CodeBlock number = fitsFacts.isEmpty() ? stored() : CodeBlock.of("$N", value);
    return switch (component.kind()) {
      case INTEGER -> code.addStatement("return $L", number).build();
      case ENUM ->
          code.addStatement(
                  "return $N.$N[$L]", PackedClass.ENUM_VALUES, component.valuesName(), number)
              .build();
      case BOOLEAN ->
          code.addStatement("return ($N & $N) != 0", word, component.maskName()).build();
    };
  }

  /**
   * Statements that test the component's bits.
   *
   * @param onInvalid gives the statement to run on a failure, from the offending number
   */
  CodeBlock validation(Function<CodeBlock, CodeBlock> onInvalid) {
    CodeBlock.Builder code = CodeBlock.builder();
    if (!fitsType.isEmpty()) {
      code.addStatement("$T $N = $L", Code.type(wordType), bits, fromWord(wordType))
          .beginControlFlow("if ($L)", fitsType.anyFails())
          .addStatement(onInvalid.apply(CodeBlock.of("$N", bits)))
          .endControlFlow();
    }
    if (!fitsFacts.isEmpty()) {
      code.addStatement("$T $N = $L", Code.type(type), value, stored())
          .beginControlFlow("if ($L)", fitsFacts.anyFails())
          .addStatement(onInvalid.apply(Conditions.printable(component.number(), value)))
          .endControlFlow();
    }
    return code.build();
  }

  /** The number that the bits spell, once they are known to fit its type. */
  private CodeBlock stored() {
    return component.isWiderThanItsType()
        ? CodeBlock.of("($T) $N", Code.type(type), bits)
        : fromWord(type);
  }

  /** The component's bits, moved down and extended, as a {@code holder}. */
  private CodeBlock fromWord(IntType holder) {
    int width = component.width();
    int spare = wordType.width() - width;
    CodeBlock number;
    if (spare == 0) {
      boolean zeroExtends = !component.isSigned() && holder.width() > width;
      CodeBlock whole = CodeBlock.of("$N", word);
      return zeroExtends ? Conditions.zeroExtended(wordType, whole) : whole;
    } else if (!component.isSigned()) {
      String mask = ValueText.hex(Widths.mask(width), wordType);
      number = CodeBlock.of("($N >>> $N) & $L", word, component.shiftName(), mask);
    } else if (spare == shift) {
      number = CodeBlock.of("$N >> $N", word, component.shiftName());
    } else {
      // Going up to the top and back down again extends the sign.
      number = CodeBlock.of("($N << $L) >> $L", word, spare - shift, spare);
    }
    return holder.width() < wordType.width()
        ? CodeBlock.of("($T) ($L)", Code.type(holder), number)
        : number;
  }
}
