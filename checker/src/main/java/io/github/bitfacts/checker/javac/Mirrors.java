package io.github.bitfacts.checker.javac;

import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Reads annotation mirrors by name, since their classes may not be on the processor path. */
public final class Mirrors {
  private Mirrors() {}

  public static TypeElement typeOf(AnnotationMirror annotation) {
    return (TypeElement) annotation.getAnnotationType().asElement();
  }

  public static String nameOf(AnnotationMirror annotation) {
    return typeOf(annotation).getQualifiedName().toString();
  }

  public static @Nullable AnnotationMirror find(Element element, String qualifiedName) {
    return find(element.getAnnotationMirrors(), qualifiedName);
  }

  public static @Nullable AnnotationMirror find(
      List<? extends AnnotationMirror> annotations, String qualifiedName) {
    for (AnnotationMirror annotation : annotations) {
      if (nameOf(annotation).equals(qualifiedName)) {
        return annotation;
      }
    }
    return null;
  }

  /** The value that was written for an attribute; null if it was left to its default. */
  public static @Nullable Object written(AnnotationMirror annotation, String attribute) {
    for (var entry : annotation.getElementValues().entrySet()) {
      if (entry.getKey().getSimpleName().contentEquals(attribute)) {
        return entry.getValue().getValue();
      }
    }
    return null;
  }

  /** The items of the array-valued attribute {@code value} that are of the given class. */
  public static <T> List<T> items(AnnotationMirror annotation, Class<T> kind) {
    List<T> found = new ArrayList<>();
    if (written(annotation, "value") instanceof List<?> values) {
      for (Object value : values) {
        Object item = ((AnnotationValue) value).getValue();
        if (kind.isInstance(item)) {
          found.add(kind.cast(item));
        }
      }
    }
    return found;
  }
}
