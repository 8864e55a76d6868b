package io.github.bitfacts.checker.specs;

import static java.util.stream.Collectors.joining;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import io.github.bitfacts.checker.javac.Hierarchy;
import io.github.bitfacts.checker.javac.JavaTypes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** Finds the member of a library's class that a declaration means, or says what comes nearest. */
record Members(TypeElement owner, Hierarchy hierarchy) {
  private static final int MAX_SUGGESTIONS = 5;

  TypeElement nested(ClassTree tree) throws SpecException {
    return named(
        ElementFilter.typesIn(owner.getEnclosedElements()), "class", tree.getSimpleName(), tree);
  }

  VariableElement field(VariableTree tree) throws SpecException {
    for (TypeElement type : hierarchy.lineage(owner)) {
      VariableElement field =
          Scope.named(ElementFilter.fieldsIn(type.getEnclosedElements()), tree.getName());
      if (field != null && !type.equals(owner)) {
        throw inherited(tree.getName().toString(), type, tree);
      } else if (field != null) {
        return field;
      }
    }
    return named(
        ElementFilter.fieldsIn(owner.getEnclosedElements()), "field", tree.getName(), tree);
  }

  private <T extends Element> T named(List<T> members, String kind, CharSequence name, Tree where)
      throws SpecException {
    T found = Scope.named(members, name);
    if (found == null) {
      throw absent(kind + " " + name, nearest(members, name.toString()), where);
    }
    return found;
  }

  /** A method or a constructor. */
  ExecutableElement method(MethodTree tree, WrittenTypes types) throws SpecException {
    boolean constructs = tree.getReturnType() == null;
    String name = constructs ? owner.getSimpleName().toString() : tree.getName().toString();
    String written =
        tree.getParameters().stream()
            .map(parameter -> parameter.getType().toString())
            .collect(joining(", ", name + "(", ")"));
    for (TypeElement type : constructs ? List.of(owner) : hierarchy.lineage(owner)) {
      List<ExecutableElement> found = matching(type, tree, types, false);
      found = found.isEmpty() ? matching(type, tree, types, true) : found;
      if (found.isEmpty()) {
        continue;
      }
      if (!type.equals(owner)) {
        throw inherited(written, type, tree);
      }
      if (found.size() > 1) {
        throw new SpecException(
            tree, written + " is ambiguous; import its classes, and bound its type variables");
      }
      return found.get(0);
    }
    List<? extends Element> members = owner.getEnclosedElements();
    List<ExecutableElement> near =
        new ArrayList<>(
            constructs
                ? ElementFilter.constructorsIn(members)
                : nearest(ElementFilter.methodsIn(members), name));
    int arity = tree.getParameters().size();
    near.sort(Comparator.comparingInt(other -> Math.abs(other.getParameters().size() - arity)));
    throw absent((constructs ? "constructor " : "method ") + written, near, tree);
  }

  private static List<ExecutableElement> matching(
      TypeElement type, MethodTree tree, WrittenTypes types, boolean loosely) throws SpecException {
    List<ExecutableElement> found = new ArrayList<>();
    for (Element member : type.getEnclosedElements()) {
      if (member instanceof ExecutableElement method
          && method.getSimpleName().contentEquals(tree.getName().toString())
          && takes(method, tree.getParameters(), types, loosely)) {
        found.add(method);
      }
    }
    return found;
  }

  static boolean takes(
      ExecutableElement method,
      List<? extends VariableTree> written,
      WrittenTypes types,
      boolean loosely)
      throws SpecException {
    List<? extends VariableElement> real = method.getParameters();
    boolean agrees = real.size() == written.size();
    for (int i = 0; agrees && i < real.size(); i++) {
      agrees = types.match(written.get(i).getType(), real.get(i).asType(), loosely);
    }
    return agrees;
  }

  private SpecException inherited(String member, TypeElement parent, Tree where) {
    return new SpecException(
        where, "%s only inherits %s; describe it in %s".formatted(owner, member, parent));
  }

  private SpecException absent(String member, List<? extends Element> near, Tree where) {
    String offered =
        near.stream().limit(MAX_SUGGESTIONS).map(this::describe).collect(joining(", "));
    return new SpecException(
        where,
        owner + " has no " + member + (near.isEmpty() ? "; remove it" : "; it has " + offered));
  }

  private String describe(Element member) {
    Element named = member.getKind() == ElementKind.CONSTRUCTOR ? owner : member;
    if (!(member instanceof ExecutableElement method)) {
      return named.getSimpleName().toString();
    }
    return method.getParameters().stream()
        .map(parameter -> JavaTypes.simpleName(parameter.asType()))
        .collect(joining(", ", named.getSimpleName() + "(", ")"));
  }

  /** The members whose names are the fewest edits away, unless that is most of the name. */
  private static <T extends Element> List<T> nearest(List<T> members, String name) {
    for (int allowed = 0; allowed <= name.length() / 2; allowed++) {
      int edits = allowed;
      List<T> near =
          members.stream()
              .filter(member -> editsBetween(name, member.getSimpleName().toString()) == edits)
              .toList();
      if (!near.isEmpty()) {
        return near;
      }
    }
    return List.of();
  }

  /** Levenshtein's distance. */
  private static int editsBetween(String one, String other) {
    int[] row = IntStream.rangeClosed(0, other.length()).toArray();
    for (int i = 0; i < one.length(); i++) {
      int[] above = row.clone();
      row[0] = i + 1;
      for (int j = 0; j < other.length(); j++) {
        int replaced = above[j] + (one.charAt(i) == other.charAt(j) ? 0 : 1);
        row[j + 1] = Math.min(replaced, Math.min(row[j], above[j + 1]) + 1);
      }
    }
    return row[other.length()];
  }
}
