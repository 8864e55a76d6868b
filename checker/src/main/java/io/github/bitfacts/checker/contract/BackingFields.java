package io.github.bitfacts.checker.contract;

import io.github.bitfacts.checker.javac.Symbols;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Traces a record's accessors to their fields, whose facts they carry. */
public final class BackingFields {
  private BackingFields() {}

  /** The field that a method returns, if it is the accessor of a record's component. */
  public static @Nullable Element returnedBy(ExecutableElement method) {
    TypeElement owner = Symbols.owner(method);
    if (owner.getKind() == ElementKind.RECORD && method.getParameters().isEmpty()) {
      for (VariableElement field : ElementFilter.fieldsIn(owner.getEnclosedElements())) {
        if (!Symbols.isStatic(field) && field.getSimpleName().equals(method.getSimpleName())) {
          return field;
        }
      }
    }
    return null;
  }
}
