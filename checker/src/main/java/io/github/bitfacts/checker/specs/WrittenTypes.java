package io.github.bitfacts.checker.specs;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import io.github.bitfacts.checker.javac.JavaTypes;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import org.jspecify.annotations.Nullable;

/**
 * Compares the types that a spec writes with the library's. Type arguments do not count.
 *
 * @param variables the type parameters that the spec declares around the place, innermost first
 */
record WrittenTypes(Scope scope, List<TypeParameterTree> variables) {

  WrittenTypes with(Scope inner, List<? extends TypeParameterTree> declared) {
    List<TypeParameterTree> all = new ArrayList<>(declared);
    all.addAll(variables);
    return new WrittenTypes(inner, List.copyOf(all));
  }

  /**
   * Whether both have the same erasure. With {@code loosely}, a class need not be imported, nor a
   * type variable be declared or bounded.
   */
  boolean match(Tree written, TypeMirror real, boolean loosely) throws SpecException {
    Tree name = bare(written);
    if (name instanceof ArrayTypeTree array) {
      return real instanceof ArrayType other
          && match(array.getType(), other.getComponentType(), loosely);
    }
    if (name instanceof PrimitiveTypeTree primitive) {
      return primitive.getPrimitiveTypeKind() == real.getKind();
    }
    TypeParameterTree variable = variableNamed(name);
    if (loosely
        && real instanceof TypeVariable other
        && (variable != null || other.asElement().getSimpleName().contentEquals(name.toString()))) {
      return true;
    }
    if (!(erased(real) instanceof DeclaredType declared)) {
      return false;
    }
    if (variable != null) {
      List<TypeParameterTree> others = new ArrayList<>(variables);
      others.remove(variable); // it may be bounded by itself
      return variable.getBounds().isEmpty()
          ? JavaTypes.isClass(declared, "java.lang.Object")
          : new WrittenTypes(scope, others).match(variable.getBounds().get(0), declared, loosely);
    }
    TypeElement found = scope.type(name);
    return found != null
        ? found.equals(declared.asElement())
        : loosely && ("." + declared.asElement()).endsWith("." + dotted(name));
  }

  private @Nullable TypeParameterTree variableNamed(Tree name) {
    return variables.stream()
        .filter(variable -> variable.getName().contentEquals(name.toString()))
        .findFirst()
        .orElse(null);
  }

  private static TypeMirror erased(TypeMirror type) {
    if (type instanceof TypeVariable variable) {
      return erased(variable.getUpperBound());
    }
    return type instanceof IntersectionType both ? erased(both.getBounds().get(0)) : type;
  }

  /** Without type arguments and annotations. */
  private static Tree bare(Tree type) {
    if (type instanceof AnnotatedTypeTree annotated) {
      return bare(annotated.getUnderlyingType());
    }
    return type instanceof ParameterizedTypeTree generic ? bare(generic.getType()) : type;
  }

  private static String dotted(Tree name) {
    return bare(name) instanceof MemberSelectTree select
        ? dotted(select.getExpression()) + "." + select.getIdentifier()
        : bare(name).toString();
  }
}
