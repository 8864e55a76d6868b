package io.github.bitfacts.checker.generate;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import io.github.bitfacts.checker.contract.FactReader;
import io.github.bitfacts.checker.contract.Names;
import io.github.bitfacts.checker.javac.Mirrors;
import io.github.bitfacts.checker.term.ValueText;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** Restates facts on generated parameters and results, by name where the name can be used there. */
final class FactCopier {
  private final FactReader reader;
  private final OutputClass output;
  private final Set<AnnotationSpec> copies = new LinkedHashSet<>();
  private final Set<TypeElement> spelledOut = new HashSet<>();

  private FactCopier(FactReader reader, OutputClass output) {
    this.reader = reader;
    this.output = output;
  }

  /** The facts on a declaration. */
  static List<AnnotationSpec> factsOn(Element element, FactReader reader, OutputClass output) {
    FactCopier copier = new FactCopier(reader, output);
    reader.factsOn(element).forEach(copier::copy);
    return List.copyOf(copier.copies);
  }

  /** A use of a named fact. */
  static List<AnnotationSpec> useOf(TypeElement namedFact, FactReader reader, OutputClass output) {
    FactCopier copier = new FactCopier(reader, output);
    copier.copyNamed(namedFact);
    return List.copyOf(copier.copies);
  }

  private void copy(AnnotationMirror fact) {
    String name = Mirrors.nameOf(fact);
    if (name.equals(Names.RANGE)) {
      copies.add(range(fact));
    } else if (!name.equals(Names.BITS) && reader.isFact(Mirrors.typeOf(fact))) {
      copyNamed(Mirrors.typeOf(fact));
    } else {
      copies.add(AnnotationSpec.get(fact));
    }
  }

  private void copyNamed(TypeElement namedFact) {
    boolean hasAttributes = !ElementFilter.methodsIn(namedFact.getEnclosedElements()).isEmpty();
    if (output.canSee(namedFact) && fitsMethodsAndParameters(namedFact) && !hasAttributes) {
      copies.add(AnnotationSpec.builder(output.refer(namedFact)).build());
    } else if (spelledOut.add(namedFact)) {
      reader.factsOn(namedFact).forEach(this::copy);
    }
  }

  private static boolean fitsMethodsAndParameters(TypeElement annotationType) {
    AnnotationMirror target = Mirrors.find(annotationType, "java.lang.annotation.Target");
    return target == null
        || Mirrors.items(target, VariableElement.class).stream()
            .map(constant -> constant.getSimpleName().toString())
            .toList()
            .containsAll(List.of("METHOD", "PARAMETER"));
  }

  /** JavaPoet would give every limit an L. */
  private static AnnotationSpec range(AnnotationMirror range) {
    AnnotationSpec.Builder copy = AnnotationSpec.builder(ClassName.get(Mirrors.typeOf(range)));
    for (String attribute : List.of("from", "to", "multipleOf", "unsigned")) {
      Object value = Mirrors.written(range, attribute);
      if (value != null) {
        copy.addMember(
            attribute, "$L", value instanceof Number n ? ValueText.literal(n.longValue()) : value);
      }
    }
    return copy.build();
  }
}
