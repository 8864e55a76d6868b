package io.github.bitfacts.checker.library;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.javac.Hierarchy;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Looks methods up in the {@link Table}, each of them once. */
public final class Library {
  private final Hierarchy hierarchy;
  private final Map<ExecutableElement, LibraryMethod> found = new HashMap<>();
  private final Map<String, List<Row>> rows = new HashMap<>();

  public Library(Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
  }

  public LibraryMethod of(ExecutableElement method) {
    return found.computeIfAbsent(method, this::find);
  }

  /** What the callee does with arrays, if the tree is an invocation. */
  public ArrayRole arrayRoleOf(Tree call) {
    return call instanceof MethodInvocationTree
        ? of(Syntax.calleeOf(call)).arrayRole()
        : ArrayRole.UNKNOWN;
  }

  /**
   * Any override has the result of the nearest row. Only the JDK's own overrides are trusted with
   * the other words, and none to be closed: those of StringBuffer take a lock.
   */
  private LibraryMethod find(ExecutableElement method) {
    String name = method.getSimpleName().toString();
    TypeElement owner = Symbols.owner(method);
    Set<String> words = new HashSet<>();
    Row result = null;
    for (TypeElement type :
        Symbols.takesPartInOverriding(method) ? hierarchy.lineage(owner) : Set.of(owner)) {
      for (Row row : rowsOf(headingOf(type, name))) {
        if (row.hasName(name) && row.hasOverload(hierarchy.parameterList(method))) {
          result = result == null && row.givesResult() ? row : result;
          if (row.words().contains(Property.CLOSED.name())
              ? type.equals(owner) && takesPlainData(method)
              : type.equals(owner) || Symbols.isPlatform(method)) {
            words.addAll(row.words());
          }
        }
      }
    }
    return new LibraryMethod(name, words, result);
  }

  private List<Row> rowsOf(String heading) {
    List<Row> parsed = rows.get(heading);
    if (parsed == null) {
      parsed = Table.rowsOf(heading);
      rows.put(heading, parsed);
    }
    return parsed;
  }

  /** No class declares an array's clone() (JLS 10.7) or an enum's values() (JLS 8.9.3). */
  private static String headingOf(TypeElement type, String methodName) {
    if (Symbols.isArrayClass(type)) {
      return "[]";
    }
    return type.getKind() == ElementKind.ENUM && methodName.equals("values")
        ? "enum"
        : type.getQualifiedName().toString();
  }

  private static boolean takesPlainData(ExecutableElement method) {
    return method.getParameters().stream()
        .allMatch(parameter -> JavaTypes.isPlainData(JavaTypes.innermost(parameter.asType())));
  }
}
