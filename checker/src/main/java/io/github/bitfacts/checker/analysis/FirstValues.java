package io.github.bitfacts.checker.analysis;

import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.lower.SourceMap;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.source.SourceClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Tells which fields are set before any code can see the 0 that they start with (JLS 4.12.5). */
final class FirstValues {
  private final SourceClass source;
  private final Function<Body, @Nullable SourceMap> sourceMaps;
  private final Map<TypeElement, Set<Element>> staticFields = new HashMap<>();
  private final Map<TypeElement, Set<Element>> instanceFields = new HashMap<>();

  /** The function gives null for a body that cannot be lowered. */
  FirstValues(SourceClass source, Function<Body, @Nullable SourceMap> sourceMaps) {
    this.source = source;
    this.sourceMaps = sourceMaps;
  }

  boolean isSetUnseen(Element field) {
    boolean isStatic = Symbols.isStatic(field);
    return !field.getModifiers().contains(Modifier.TRANSIENT)
        && (isStatic ? staticFields : instanceFields)
            .computeIfAbsent(Symbols.owner(field), owner -> setUnseen(owner, isStatic))
            .contains(field);
  }

  private Set<Element> setUnseen(TypeElement owner, boolean statics) {
    Set<Element> set = new HashSet<>();
    Set<Element> seen = new HashSet<>();
    List<Body> constructors = new ArrayList<>();
    if (statics ? hasAncestorInView(owner) : source.members().mayBeCalledBySuper(owner)) {
      return set;
    }
    for (Body body : source.initializersOf(owner, statics)) {
      if (body.isConstructor()) {
        constructors.add(body);
      } else {
        SourceMap map = sourceMaps.apply(body);
        set.addAll(setUnseen(map, seen));
        if (map == null || !map.exposures().isEmpty()) {
          return set;
        }
      }
    }
    constructors.stream()
        .map(constructor -> setUnseen(sourceMaps.apply(constructor), seen))
        .reduce(
            (some, others) -> {
              some.retainAll(others);
              return some;
            })
        .ifPresent(set::addAll);
    return set;
  }

  /** An ancestor's static initializers run first, and may read the fields of its heir. */
  private boolean hasAncestorInView(TypeElement owner) {
    return source.contracts().lineage(owner).stream()
        .anyMatch(type -> !type.equals(owner) && source.declares(type));
  }

  /** Adds the fields that the body reads too early to those that are already seen. */
  private static Set<Element> setUnseen(@Nullable SourceMap map, Set<Element> seen) {
    if (map == null) {
      return new HashSet<>();
    }
    map.earlyReads().forEach(read -> seen.add(read.field()));
    Set<Element> set = new HashSet<>(map.setOnExit());
    map.exposures().forEach(set::retainAll);
    set.removeIf(seen::contains);
    return set;
  }
}
