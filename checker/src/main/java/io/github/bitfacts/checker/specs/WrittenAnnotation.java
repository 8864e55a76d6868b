package io.github.bitfacts.checker.specs;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.javac.JavaTypes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.AnnotationValueVisitor;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** An annotation of a spec, in the form that javac gives to those of a class file. */
record WrittenAnnotation(TypeElement type, Map<ExecutableElement, AnnotationValue> values)
    implements AnnotationMirror {

  private record Value(Object value) implements AnnotationValue {
    @Override
    public Object getValue() {
      return value;
    }

    @Override
    public <R, P> R accept(AnnotationValueVisitor<R, P> visitor, P argument) {
      return visitor.visitUnknown(this, argument);
    }
  }

  static WrittenAnnotation of(AnnotationTree tree, Scope scope) throws SpecException {
    TypeElement type = scope.annotation(tree.getAnnotationType());
    String name = "@" + type.getSimpleName();
    List<ExecutableElement> attributes = ElementFilter.methodsIn(type.getEnclosedElements());
    Map<ExecutableElement, AnnotationValue> values = new LinkedHashMap<>();
    for (ExpressionTree argument : tree.getArguments()) {
      String key =
          argument instanceof AssignmentTree pair ? pair.getVariable().toString() : "value";
      Tree written = argument instanceof AssignmentTree pair ? pair.getExpression() : argument;
      ExecutableElement attribute = Scope.named(attributes, key);
      if (attribute == null) {
        List<String> known =
            attributes.stream().map(one -> one.getSimpleName().toString()).toList();
        String choices = known.isEmpty() ? "remove it" : "write " + String.join(", ", known);
        throw new SpecException(argument, name + " has no element '" + key + "'; " + choices);
      }
      if (values.put(attribute, valueOf(written, attribute.getReturnType(), scope)) != null) {
        throw new SpecException(argument, name + " is given '" + key + "' twice; remove one");
      }
    }
    for (ExecutableElement attribute : attributes) {
      if (attribute.getDefaultValue() == null && !values.containsKey(attribute)) {
        throw new SpecException(
            tree, name + " needs its element '" + attribute.getSimpleName() + "'");
      }
    }
    return new WrittenAnnotation(type, Collections.unmodifiableMap(values));
  }

  private static Value valueOf(Tree tree, TypeMirror type, Scope scope) throws SpecException {
    if (type instanceof ArrayType array) {
      List<? extends Tree> items =
          tree instanceof NewArrayTree braces && braces.getType() == null
              ? braces.getInitializers()
              : List.of(tree);
      List<AnnotationValue> values = new ArrayList<>();
      for (Tree item : items) {
        values.add(valueOf(item, array.getComponentType(), scope));
      }
      return new Value(List.copyOf(values));
    }
    Object value =
        type instanceof DeclaredType declared && !JavaTypes.isPlainData(type)
            ? reference(tree, declared, scope)
            : assigned(Constants.valueOf(tree, scope), type);
    if (value == null) {
      throw new SpecException(tree, "expected a value of type " + JavaTypes.simpleName(type));
    }
    return new Value(value);
  }

  /** An annotation, an enum's constant or a class; null if the tree is not of the type. */
  private static @Nullable Object reference(Tree tree, DeclaredType type, Scope scope)
      throws SpecException {
    if (tree instanceof AnnotationTree nested) {
      WrittenAnnotation annotation = of(nested, scope);
      return annotation.type.equals(type.asElement()) ? annotation : null;
    }
    if (JavaTypes.enumOf(type) != null) {
      VariableElement constant = scope.field(tree);
      return type.asElement().equals(constant.getEnclosingElement()) ? constant : null;
    }
    if (JavaTypes.isClass(type, "java.lang.Class")
        && tree instanceof MemberSelectTree literal
        && literal.getIdentifier().contentEquals("class")) {
      TypeElement named = scope.type(literal.getExpression());
      if (named == null) {
        throw new SpecException(tree, "cannot find " + literal.getExpression() + "; import it");
      }
      return named.asType();
    }
    return null;
  }

  /** The constant as a value of the type (JLS 5.2); null if it is none. */
  private static @Nullable Object assigned(Object constant, TypeMirror type) {
    TypeKind kind = type.getKind();
    if (JavaTypes.integer(type) != null) {
      Long number = Constants.integer(constant);
      Object converted = Constants.cast(constant, kind);
      return number != null && converted != null && number.equals(Constants.integer(converted))
          ? converted
          : null;
    }
    Class<?> wanted =
        switch (kind) {
          case BOOLEAN -> Boolean.class;
          case FLOAT, DOUBLE -> Number.class;
          default -> String.class;
        };
    return wanted.isInstance(constant) ? constant : null;
  }

  @Override
  public DeclaredType getAnnotationType() {
    return (DeclaredType) type.asType();
  }

  @Override
  public Map<ExecutableElement, AnnotationValue> getElementValues() {
    return values;
  }
}
