package io.github.bitfacts.checker.contract;

import io.github.bitfacts.checker.domain.Fact;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Mirrors;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.term.IntType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads the facts that are written in one place: directly, by name, or in a foreign annotation. */
public final class FactReader {
  /** Nearly all methods are here, and many are called from class after class. */
  final Set<ExecutableElement> methodsWithoutFacts = new HashSet<>();

  private final boolean foreign;
  private final Map<Element, List<AnnotationMirror>> specified;

  /** With {@code foreign}, other libraries' range annotations count too. */
  public FactReader(boolean foreign) {
    this(foreign, Map.of());
  }

  /** The {@code specified} annotations count as if they stood on their elements. */
  public FactReader(boolean foreign, Map<Element, List<AnnotationMirror>> specified) {
    this.foreign = foreign;
    this.specified = specified;
  }

  /** Whether even the JDK's classes may have facts. */
  public boolean hasSpecs() {
    return !specified.isEmpty();
  }

  /** An element's own annotations, and those that specs give it. Read facts only through this. */
  public List<? extends AnnotationMirror> annotationsOn(Element element) {
    List<AnnotationMirror> given = specified.get(element);
    if (given == null) {
      return element.getAnnotationMirrors();
    }
    List<AnnotationMirror> all = new ArrayList<>(element.getAnnotationMirrors());
    all.addAll(given);
    return all;
  }

  /** Reads all that is said of a variable or a method, for the sake of the exception. */
  public void verify(Element element) throws InvalidFactException {
    read(element);
    if (element instanceof ExecutableElement method) {
      readTested(method);
    }
  }

  /** Whether an annotation of this type is one of ours that states a fact, or a name for some. */
  public boolean isFact(TypeElement annotationType) {
    return isFact(annotationType, new HashSet<>());
  }

  /** Whether the checker must see to it that an annotation of this type is not ignored. */
  public boolean concerns(TypeElement annotationType) {
    String name = annotationType.getQualifiedName().toString();
    return !name.startsWith("java.")
        && (name.equals(Names.REVEAL)
            || name.equals(Names.TESTS)
            || Names.shapesGeneration(annotationType)
            || isForeign(annotationType)
            || isFact(annotationType)
            || isContainer(annotationType));
  }

  /** Whether this is the container of a repeatable fact. */
  public boolean isContainer(TypeElement annotationType) {
    for (ExecutableElement attribute :
        ElementFilter.methodsIn(annotationType.getEnclosedElements())) {
      if (attribute.getReturnType() instanceof ArrayType array
          && array.getComponentType() instanceof DeclaredType item
          && repeatsIn((TypeElement) item.asElement(), annotationType)) {
        return isFact((TypeElement) item.asElement());
      }
    }
    return false;
  }

  private static boolean repeatsIn(TypeElement item, TypeElement container) {
    AnnotationMirror repeatable = Mirrors.find(item, "java.lang.annotation.Repeatable");
    return repeatable != null
        && Mirrors.written(repeatable, "value") instanceof DeclaredType named
        && named.asElement().equals(container);
  }

  /** Whether this is another library's range annotation, and those count. */
  public boolean isForeign(TypeElement annotationType) {
    return foreign && ForeignRanges.includes(annotationType.getQualifiedName().toString());
  }

  private boolean isFact(TypeElement annotationType, Set<TypeElement> seen) {
    String name = annotationType.getQualifiedName().toString();
    if (name.equals(Names.BITS) || name.equals(Names.RANGE)) {
      return true;
    }
    if (name.startsWith("java.") || !seen.add(annotationType)) {
      return false;
    }
    for (AnnotationMirror meta : unwrapped(annotationType.getAnnotationMirrors())) {
      if (isFact(Mirrors.typeOf(meta), seen)) {
        return true;
      }
    }
    return false;
  }

  /** A quick test that spares most elements the reading. */
  boolean mayFindFactsOn(Element element) {
    return foreign || !annotationsOn(element).isEmpty();
  }

  /** What the {@code @Tests} of a method says of its parameter; null if it has none. */
  public @Nullable Contract readTested(ExecutableElement method) throws InvalidFactException {
    AnnotationMirror tests = Mirrors.find(annotationsOn(method), Names.TESTS);
    if (tests == null || !(Mirrors.written(tests, "value") instanceof DeclaredType named)) {
      return null;
    }
    List<? extends VariableElement> parameters = method.getParameters();
    IntType type =
        parameters.size() == 1 && parameters.get(0).asType().getKind().isPrimitive()
            ? JavaTypes.integer(parameters.get(0).asType())
            : null;
    if (type == null || method.getReturnType().getKind() != TypeKind.BOOLEAN) {
      throw new InvalidFactException(
          "@Tests describes a method that takes one primitive integer and returns boolean; remove"
              + " it");
    }
    TypeElement namedFact = (TypeElement) named.asElement();
    if (ownFactsOn(namedFact).isEmpty()) {
      throw new InvalidFactException(
          "@" + namedFact.getSimpleName() + " is not a named fact; put @Bits or @Range on it");
    }
    return readNamed(namedFact, type);
  }

  /** The annotations that state facts of a variable or of a method's result. */
  public List<AnnotationMirror> factsOn(Element element) {
    List<AnnotationMirror> facts = ownFactsOn(element);
    TypeMirror type = JavaTypes.valueType(element);
    if (foreign && JavaTypes.integer(JavaTypes.innermost(type)) != null) {
      List<AnnotationMirror> candidates = new ArrayList<>(annotationsOn(element));
      candidates.addAll(Symbols.typeAnnotations(element, JavaTypes.dimensions(type)));
      for (AnnotationMirror annotation : candidates) {
        if (ForeignRanges.includes(Mirrors.nameOf(annotation))) {
          facts.add(annotation);
        }
      }
    }
    return facts;
  }

  private List<AnnotationMirror> ownFactsOn(Element element) {
    List<AnnotationMirror> facts = new ArrayList<>(1);
    for (AnnotationMirror annotation : unwrapped(annotationsOn(element))) {
      if (isFact(Mirrors.typeOf(annotation))) {
        facts.add(annotation);
      }
    }
    return facts;
  }

  /** The contract of a variable or of a method's result; null if it has no facts. */
  public @Nullable Contract read(Element element) throws InvalidFactException {
    List<AnnotationMirror> facts = factsOn(element);
    if (facts.isEmpty()) {
      return null;
    }
    TypeMirror type = JavaTypes.innermost(JavaTypes.valueType(element));
    IntType integer = JavaTypes.integer(type);
    if (integer == null) {
      throw new InvalidFactException(
          "@%s describes byte, short, char, int, long, their boxes and arrays, not %s; remove it"
              .formatted(Mirrors.typeOf(facts.get(0)).getSimpleName(), JavaTypes.simpleName(type)));
    }
    return readAll(facts, integer, new HashSet<>());
  }

  /** What a named fact means for one type. */
  public Contract readNamed(TypeElement namedFact, IntType type) throws InvalidFactException {
    return readNamed(namedFact, type, new HashSet<>());
  }

  private Contract readNamed(TypeElement namedFact, IntType type, Set<TypeElement> seen)
      throws InvalidFactException {
    List<AnnotationMirror> facts = seen.add(namedFact) ? ownFactsOn(namedFact) : List.of();
    Contract meaning = readAll(facts, type, seen);
    return new Contract(type, meaning.fact(), meaning.value(), "@" + namedFact.getSimpleName(), 0);
  }

  /** What one annotation of {@link #factsOn} means for one type. */
  public Contract readOne(AnnotationMirror fact, IntType type) throws InvalidFactException {
    return readOne(fact, type, new HashSet<>());
  }

  private Contract readOne(AnnotationMirror fact, IntType type, Set<TypeElement> seen)
      throws InvalidFactException {
    String name = Mirrors.nameOf(fact);
    if (name.equals(Names.BITS)) {
      return BitPattern.parse(String.valueOf(Mirrors.written(fact, "value")), type);
    }
    if (name.equals(Names.RANGE)) {
      return RangeSpec.of(fact).on(type);
    }
    if (ForeignRanges.includes(name)) {
      return ForeignRanges.read(fact, type);
    }
    TypeElement named = Mirrors.typeOf(fact);
    try {
      return readNamed(named, type, seen);
    } catch (InvalidFactException e) {
      throw new InvalidFactException(
          "@" + named.getSimpleName() + " cannot describe " + type + ": " + e.getMessage());
    }
  }

  private Contract readAll(List<AnnotationMirror> facts, IntType type, Set<TypeElement> seen)
      throws InvalidFactException {
    if (facts.size() == 1) {
      return readOne(facts.get(0), type, seen);
    }
    List<Fact> parts = new ArrayList<>();
    Set<String> texts = new LinkedHashSet<>();
    for (AnnotationMirror fact : facts) {
      Contract part = readOne(fact, type, seen);
      parts.add(part.fact());
      texts.add(part.text());
    }
    Contract all = Contract.of(type, new Fact.All(type.width(), parts), String.join(" ", texts));
    if (all.value().isEmpty()) {
      throw new InvalidFactException(
          "no " + type + " fits " + String.join(" and ", texts) + " at once; correct one of them");
    }
    return all;
  }

  /** Takes repeated annotations out of their containers. */
  public static List<AnnotationMirror> unwrapped(List<? extends AnnotationMirror> annotations) {
    List<AnnotationMirror> all = new ArrayList<>(annotations);
    for (AnnotationMirror annotation : annotations) {
      for (AnnotationMirror item : Mirrors.items(annotation, AnnotationMirror.class)) {
        if (repeatsIn(Mirrors.typeOf(item), Mirrors.typeOf(annotation))) {
          all.add(item);
        }
      }
    }
    return all;
  }
}
