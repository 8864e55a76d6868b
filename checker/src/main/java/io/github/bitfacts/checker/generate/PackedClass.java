package io.github.bitfacts.checker.generate;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import io.github.bitfacts.checker.contract.Names;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.generate.Component.Kind;
import io.github.bitfacts.checker.term.ValueText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/** The members of the class that keeps a record in one word. */
final class PackedClass {
  static final String BITS = "BITS";
  static final String ENUM_VALUES = "EnumValues";

  private final Layout layout;
  private final Variables variables;
  private final List<Slot> slots;
  private final TypeName wordType;
  private final String word;

  PackedClass(Layout layout) {
    this.layout = layout;
    this.variables = new Variables(layout);
    this.wordType = Code.type(layout.word());
    this.word = variables.word;
    this.slots =
        layout.components().stream().map(part -> new Slot(layout, part, variables)).toList();
  }

  TypeSpec.Builder addTo(TypeSpec.Builder type) {
    type.addJavadoc("Keeps a {@link $T} in one {@code $T}.\n\n", layout.recordName(), wordType)
        .addJavadoc("<pre>\n$L</pre>\n", Diagram.of(layout))
        .addField(
            constant(
                TypeName.INT, BITS, layout.bits(), "How many low bits of the word are in use."));
    for (Component component : layout.components()) {
      String name = "{@code " + component.name() + "}";
      String mask = ValueText.hex(layout.mask(component), layout.word());
      type.addField(
              constant(
                  TypeName.INT,
                  component.shiftName(),
                  layout.shift(component),
                  "The position of the lowest bit of " + name + "."))
          .addField(
              constant(
                  wordType, component.maskName(), mask, "The bits of " + name + ", in place."));
    }
    List<Component> enums =
        layout.components().stream().filter(part -> part.kind() == Kind.ENUM).toList();
    if (!enums.isEmpty()) {
      type.addType(enumValues(enums));
    }
    type.addMethod(packComponents()).addMethod(packRecord());
    for (Slot slot : slots) {
      type.addMethod(accessor(slot)).addMethod(wither(slot));
    }
    return type.addMethod(unpack()).addMethod(isValid()).addMethod(describe());
  }

  private static FieldSpec constant(TypeName type, String name, Object value, String javadoc) {
    return FieldSpec.builder(type, name, Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
        .addJavadoc("$L\n", javadoc)
        .initializer("$L", value)
        .build();
  }

  private static TypeSpec enumValues(List<Component> enums) {
    TypeSpec.Builder holder =
        TypeSpec.classBuilder(ENUM_VALUES)
            .addJavadoc(
                "Loaded on first use, so that an enum may use the outer class to build its"
                    + " constants.\n")
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL);
    for (Component component : enums) {
      holder.addField(
          FieldSpec.builder(ArrayTypeName.of(component.type()), component.valuesName())
              .addModifiers(Modifier.STATIC, Modifier.FINAL)
              .initializer("$T.values()", component.type())
              .build());
    }
    return holder.build();
  }

  /** The word's type, with the fact that the bits above the layout are clear. */
  private TypeName packedType() {
    if (!layout.hasSpareBits()) {
      return wordType;
    }
    return wordType.annotated(
        AnnotationSpec.builder(ClassName.bestGuess(Names.RANGE))
            .addMember("from", "0")
            .addMember("to", "$L", layoutMask())
            .build());
  }

  private String layoutMask() {
    return ValueText.hex(Widths.mask(layout.bits()), layout.word());
  }

  private MethodSpec packComponents() {
    return Code.method(packedType(), "pack")
        .addJavadoc("Returns the word that holds these components.\n")
        .addParameters(slots.stream().map(Slot::parameter).toList())
        .addStatement("return $L", joined(Slot::inserted, "\n| "))
        .build();
  }

  private MethodSpec packRecord() {
    String whole = variables.whole;
    return Code.method(packedType(), "pack")
        .addJavadoc("Returns the word that holds a record's components.\n")
        .addParameter(layout.recordName(), whole)
        .addStatement(
            "return pack($L)",
            joined(slot -> CodeBlock.of("$N.$N()", whole, slot.component().name()), ",$W"))
        .build();
  }

  private MethodSpec accessor(Slot slot) {
    Component component = slot.component();
    MethodSpec.Builder accessor =
        ofWord(component.type(), component.name())
            .addJavadoc("Returns the {@code $N} of a word.\n", component.name());
    if (slot.canBeInvalid()) {
      accessor.addJavadoc(
          "\n@throws $T if its bits spell no allowed value\n", IllegalArgumentException.class);
    }
    String complaint =
        "%s.%s does not fit %s: "
            .formatted(
                layout.recordName().simpleName(), component.name(), component.number().text());
    return accessor.addCode(slot.extraction(found -> Code.refuse(complaint, found))).build();
  }

  private MethodSpec wither(Slot slot) {
    Component component = slot.component();
    return ofWord(wordType, component.witherName())
        .addJavadoc(
            "Returns a word with another {@code $N}, and all other bits as they were.\n",
            component.name())
        .addParameter(slot.parameter())
        .addStatement("return ($N & ~$N)$W| $L", word, component.maskName(), slot.inserted())
        .build();
  }

  private MethodSpec unpack() {
    MethodSpec.Builder unpack =
        ofWord(layout.recordName(), "unpack").addJavadoc("Returns the record that a word holds.\n");
    if (layout.hasSpareBits() || canHoldInvalidComponents()) {
      unpack.addJavadoc(
          "\n@throws $T unless the word is {@linkplain #isValid valid}\n",
          IllegalArgumentException.class);
    }
    if (layout.hasSpareBits()) {
      String complaint =
          layout.recordName().simpleName() + " has only " + layout.bits() + " bits: 0x";
      unpack
          .beginControlFlow("if (($N >>> $N) != 0)", word, BITS)
          .addStatement(Code.refuse(complaint, inHex(CodeBlock.of("$N", word))))
          .endControlFlow();
    }
    return unpack
        .addStatement("return new $T($L)", layout.recordName(), joined(this::read, ",$W"))
        .build();
  }

  private MethodSpec isValid() {
    MethodSpec.Builder isValid =
        ofWord(TypeName.BOOLEAN, "isValid")
            .addJavadoc("Tells whether {@code pack} can return this word.\n");
    for (Slot slot : slots) {
      isValid.addCode(slot.validation(found -> CodeBlock.of("return false")));
    }
    return layout.hasSpareBits()
        ? isValid.addStatement("return ($N >>> $N) == 0", word, BITS).build()
        : isValid.addStatement("return true").build();
  }

  private MethodSpec describe() {
    String opening = layout.recordName().simpleName() + "[";
    MethodSpec.Builder describe =
        ofWord(ClassName.get(String.class), "toString")
            .addJavadoc("Describes a word in the way of a record. It never throws.\n");
    if (canHoldInvalidComponents()) {
      CodeBlock used =
          layout.hasSpareBits()
              ? CodeBlock.of("$N & $L", word, layoutMask())
              : CodeBlock.of("$N", word);
      describe
          .beginControlFlow("if (!isValid($L))", used)
          .addStatement("return $S + $L + $S", opening + "invalid 0x", inHex(used), "]")
          .endControlFlow();
    }
    List<CodeBlock> parts = new ArrayList<>();
    for (Slot slot : slots) {
      String label = (parts.isEmpty() ? opening : ", ") + slot.component().name() + "=";
      parts.add(CodeBlock.of("$S + $L", label, read(slot)));
    }
    return describe.addStatement("return $L\n+ $S", CodeBlock.join(parts, "\n+ "), "]").build();
  }

  private boolean canHoldInvalidComponents() {
    return slots.stream().anyMatch(Slot::canBeInvalid);
  }

  private MethodSpec.Builder ofWord(TypeName result, String name) {
    return Code.method(result, name).addParameter(wordType, word);
  }

  private CodeBlock read(Slot slot) {
    return CodeBlock.of("$N($N)", slot.component().name(), word);
  }

  private CodeBlock inHex(CodeBlock bits) {
    return CodeBlock.of("$T.toHexString($L)", wordType.box(), bits);
  }

  private CodeBlock joined(Function<Slot, CodeBlock> part, String separator) {
    return slots.stream().map(part).collect(CodeBlock.joining(separator));
  }
}
