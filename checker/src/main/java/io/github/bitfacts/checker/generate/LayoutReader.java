package io.github.bitfacts.checker.generate;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.contract.FactReader;
import io.github.bitfacts.checker.contract.InvalidFactException;
import io.github.bitfacts.checker.contract.Names;
import io.github.bitfacts.checker.domain.Fact;
import io.github.bitfacts.checker.generate.Component.Kind;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Mirrors;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.term.IntType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Works out the layout of a {@code @Packed} record, or why it has none. */
final class LayoutReader {
  private static final List<String> OWN_METHODS = List.of("pack", "unpack", "isValid");

  private final FactReader facts;
  private final OutputClass output;

  LayoutReader(FactReader facts, OutputClass output) {
    this.facts = facts;
    this.output = output;
  }

  /** A record's instance fields are its components, and carry their annotations. */
  static List<VariableElement> componentFields(TypeElement type) {
    return ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
        .filter(field -> !Symbols.isStatic(field))
        .toList();
  }

  Layout read(TypeElement type) throws Refusal {
    List<VariableElement> fields = componentFields(type);
    String name = type.getSimpleName().toString();
    if (fields.isEmpty()) {
      throw new Refusal(type, name + " has no components to pack; add one or remove @Packed");
    }
    if (!type.getTypeParameters().isEmpty()) {
      throw new Refusal(type, "a @Packed record cannot be generic; remove its type parameters");
    }
    List<Component> components = new ArrayList<>();
    Map<String, String> takenNames = new HashMap<>();
    List<Refusal.Reason> reasons = new ArrayList<>();
    for (VariableElement field : fields) {
      try {
        Component component = component(field);
        claimNames(component, field, takenNames);
        components.add(component);
      } catch (Refusal refusal) {
        reasons.addAll(refusal.reasons());
      }
    }
    if (!reasons.isEmpty()) {
      throw new Refusal(reasons);
    }
    Layout layout = new Layout(output.refer(type, type), List.copyOf(components));
    requireOneWord(layout, fields);
    return layout;
  }

  private Component component(VariableElement field) throws Refusal {
    Contract declared;
    try {
      declared = facts.read(field);
    } catch (InvalidFactException e) {
      throw new Refusal(field, String.valueOf(e.getMessage()));
    }
    TypeMirror type = field.asType();
    IntType integer = JavaTypes.integer(type);
    if (integer != null && type.getKind().isPrimitive()) {
      TypeName annotated = Code.type(integer).annotated(FactCopier.factsOn(field, facts, output));
      return sized(field, Kind.INTEGER, annotated, declared == null ? any(integer) : declared);
    }
    if (type.getKind() == TypeKind.BOOLEAN) {
      return sized(field, Kind.BOOLEAN, TypeName.BOOLEAN, oneOf(2, "boolean"));
    }
    TypeElement enumType = JavaTypes.enumOf(type);
    if (enumType != null) {
      return enumComponent(field, enumType);
    }
    String fix =
        JavaTypes.unboxed(type) == TypeKind.BOOLEAN || integer != null
            ? "null has no bits, so use the primitive type"
            : "use byte, short, char, int, long, boolean or an enum";
    throw new Refusal(
        field,
        "component '%s' is of type %s, which cannot be packed; %s"
            .formatted(field.getSimpleName(), TypeName.get(type), fix));
  }

  private Component enumComponent(VariableElement field, TypeElement type) throws Refusal {
    long constants =
        type.getEnclosedElements().stream()
            .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
            .count();
    if (constants == 0) {
      throw new Refusal(
          field,
          "component '%s' has no value to pack; give %s a constant"
              .formatted(field.getSimpleName(), type.getSimpleName()));
    }
    ClassName name = output.refer(type, field);
    return sized(field, Kind.ENUM, name, oneOf(constants, name.simpleName()));
  }

  private static Contract any(IntType type) {
    Fact always = new Fact.All(type.width(), List.of());
    return Contract.of(type, always, type.toString());
  }

  private static Contract oneOf(long count, String text) {
    Fact index = new Fact.Bounds(Integer.SIZE, 0, count - 1, false);
    return Contract.of(IntType.INT, index, text);
  }

  private static Component sized(VariableElement field, Kind kind, TypeName type, Contract number)
      throws Refusal {
    String name = field.getSimpleName().toString();
    int least = Component.leastWidth(number);
    AnnotationMirror given = Mirrors.find(field, Names.WIDTH);
    int width = given != null && Mirrors.written(given, "value") instanceof Integer n ? n : least;
    if (width > Long.SIZE) {
      throw new Refusal(
          field,
          "component '%s' asks for %s bits, but a word has at most 64; lower its @Width"
              .formatted(name, width));
    }
    if (width < least) {
      throw new Refusal(
          field,
          "@Width(%s) is too small for component '%s': %s needs %s; raise the width%s"
              .formatted(
                  width,
                  name,
                  number.text(),
                  least == 1 ? "1 bit" : least + " bits",
                  kind == Kind.INTEGER && width > 0 ? " or narrow the values with a fact" : ""));
    }
    return new Component(name, kind, type, number, width);
  }

  private static void claimNames(Component component, Element field, Map<String, String> taken)
      throws Refusal {
    String name = component.name();
    if (OWN_METHODS.contains(name)) {
      throw new Refusal(
          field,
          "component '%s' clashes with the generated method %s(); rename it".formatted(name, name));
    }
    for (String member :
        List.of(component.shiftName(), name + "()", component.witherName() + "()")) {
      String rival = taken.putIfAbsent(member, name);
      if (rival != null) {
        throw new Refusal(
            field,
            "components '%s' and '%s' would both generate %s; rename one of them"
                .formatted(rival, name, member));
      }
    }
  }

  /** Blames the first component that does not fit. */
  private static void requireOneWord(Layout layout, List<VariableElement> fields) throws Refusal {
    StringJoiner widths = new StringJoiner(" + ");
    layout.components().forEach(part -> widths.add(part.name() + " " + part.width()));
    int used = 0;
    for (int i = 0; i < fields.size(); i++) {
      Component component = layout.components().get(i);
      used += component.width();
      if (used > Long.SIZE) {
        throw new Refusal(
            fields.get(i),
            ("component '%s' does not fit: %s needs %s bits, but a word has at most 64;"
                    + " narrow the components with facts\nbits: %s")
                .formatted(
                    component.name(), layout.recordName().simpleName(), layout.bits(), widths));
      }
    }
  }
}
