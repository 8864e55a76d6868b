package io.github.bitfacts.checker.contract;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import io.github.bitfacts.checker.javac.Hierarchy;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Mirrors;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * The contracts of variables and methods, wherever they are declared. It remembers its answers, so
 * each top-level class gets a new one. An invalid annotation counts as none: it is reported once,
 * where it stands.
 */
public final class Contracts {
  private final FactReader reader;
  private final Hierarchy hierarchy;
  private final Map<Element, Optional<Contract>> declared = new HashMap<>();
  private final Map<ExecutableElement, Signature> signatures = new HashMap<>();
  private final Map<TypeElement, Set<TypeElement>> lineages = new HashMap<>();

  public Contracts(FactReader reader, Hierarchy hierarchy) {
    this.reader = reader;
    this.hierarchy = hierarchy;
  }

  public FactReader reader() {
    return reader;
  }

  /** What is written on a variable, or on a method for its result. */
  public @Nullable Contract declared(Element element) {
    if (!reader.mayFindFactsOn(element)) {
      return null;
    }
    Optional<Contract> known = declared.get(element);
    if (known == null) {
      try {
        known = Optional.ofNullable(reader.read(element));
      } catch (InvalidFactException reportedElsewhere) {
        known = Optional.empty();
      }
      declared.put(element, known);
    }
    return known.orElse(null);
  }

  /** What is written for the value of a variable, an array element or a call. */
  public @Nullable Contract declaredFor(Tree expression) {
    if (expression instanceof MethodInvocationTree) {
      return signature(Syntax.calleeOf(expression)).result();
    }
    if (expression instanceof ArrayAccessTree element) {
      return declaredFor(element.getExpression());
    }
    return Syntax.elementOf(expression) instanceof VariableElement named ? declared(named) : null;
  }

  /** What a caller must give and may expect: the method's own facts, and those it inherits. */
  public Signature signature(ExecutableElement method) {
    Signature known =
        reader.methodsWithoutFacts.contains(method) ? Signature.NONE : signatures.get(method);
    if (known == null) {
      known =
          mayCarryFacts(method) ? own(method).completedBy(shared(parents(method))) : Signature.NONE;
      if (known.isEmpty()) {
        reader.methodsWithoutFacts.add(method);
      } else {
        signatures.put(method, known);
      }
    }
    return known;
  }

  /** Whether this is {@code test} of the class that {@code @Guarded} generates. */
  public boolean isGeneratedTest(ExecutableElement method) {
    AnnotationMirror tests =
        signature(method).tested() == null ? null : Mirrors.find(method, Names.TESTS);
    return tests != null
        && Mirrors.written(tests, "value") instanceof DeclaredType fact
        && Mirrors.find(fact.asElement(), Names.GUARDED) != null
        && Symbols.ownerName(method)
            .equals(Symbols.binaryName((TypeElement) fact.asElement()).replace('$', '_') + "Guard");
  }

  /** Whether a method has facts of its own. */
  public boolean statesFacts(ExecutableElement method) {
    return mayCarryFacts(method) && !own(method).isEmpty();
  }

  /** What a lambda or method reference must keep to. */
  public Signature signature(ExpressionTree function) {
    Signature inherited = shared(hierarchy.implementedBy(function));
    if (!(function instanceof LambdaExpressionTree lambda)) {
      return inherited;
    }
    List<VariableElement> parameters = new ArrayList<>();
    for (VariableTree parameter : lambda.getParameters()) {
      parameters.add(Syntax.declaredBy(parameter));
    }
    Map<Integer, Contract> own = declaredOn(parameters);
    return new Signature(own, null, null, describesArray(own, parameters)).completedBy(inherited);
  }

  /** Every method that this one overrides or implements. */
  public List<ExecutableElement> parents(ExecutableElement method) {
    if (!Symbols.takesPartInOverriding(method)) {
      return List.of();
    }
    TypeElement owner = Symbols.owner(method);
    List<ExecutableElement> parents = new ArrayList<>(1);
    for (TypeElement ancestor : lineage(owner)) {
      if (!ancestor.equals(owner)) {
        for (ExecutableElement other :
            hierarchy.instanceMethods(ancestor, method.getSimpleName())) {
          if (hierarchy.overrides(method, other, owner)) {
            parents.add(other);
          }
        }
      }
    }
    return parents;
  }

  /** The type itself, then all its supertypes. */
  public Set<TypeElement> lineage(TypeElement type) {
    return lineages.computeIfAbsent(type, hierarchy::lineage);
  }

  private Signature shared(List<ExecutableElement> parents) {
    Signature shared = null;
    for (ExecutableElement parent : parents) {
      shared = shared == null ? signature(parent) : shared.alongWith(signature(parent));
    }
    return shared == null ? Signature.NONE : shared;
  }

  private Signature own(ExecutableElement method) {
    if (isBare(method)) {
      return Signature.NONE;
    }
    Map<Integer, Contract> parameters = declaredOn(method.getParameters());
    Contract result = declared(method);
    if (result == null) {
      Element field = Symbols.fieldBehind(method);
      field = field != null ? field : LombokMembers.returnedBy(method);
      result = field == null ? null : declared(field);
    }
    for (var stored : LombokMembers.storedBy(method).entrySet()) {
      Contract contract = declared(stored.getValue());
      if (contract != null) {
        parameters.putIfAbsent(stored.getKey(), contract);
      }
    }
    boolean mentionsArrays =
        describesArray(parameters, method.getParameters())
            || (result != null && method.getReturnType().getKind() == TypeKind.ARRAY);
    return new Signature(Map.copyOf(parameters), result, testedBy(method), mentionsArrays);
  }

  /** Most methods have no annotation at all, and are not a record's, which may borrow some. */
  private boolean isBare(ExecutableElement method) {
    for (VariableElement parameter : method.getParameters()) {
      if (reader.mayFindFactsOn(parameter)) {
        return false;
      }
    }
    return !reader.mayFindFactsOn(method) && Symbols.owner(method).getKind() != ElementKind.RECORD;
  }

  private static boolean describesArray(
      Map<Integer, Contract> contracts, List<? extends VariableElement> parameters) {
    for (int position : contracts.keySet()) {
      if (parameters.get(position).asType().getKind() == TypeKind.ARRAY) {
        return true;
      }
    }
    return false;
  }

  private Map<Integer, Contract> declaredOn(List<? extends VariableElement> parameters) {
    Map<Integer, Contract> contracts = new HashMap<>();
    int position = 0;
    for (VariableElement parameter : parameters) {
      Contract contract = declared(parameter);
      if (contract != null) {
        contracts.put(position, contract);
      }
      position++;
    }
    return contracts;
  }

  private @Nullable Contract testedBy(ExecutableElement method) {
    try {
      return reader.readTested(method);
    } catch (InvalidFactException reportedElsewhere) {
      return null;
    }
  }

  /** Spares most methods the search for their parents. */
  private static boolean mayCarryFacts(ExecutableElement method) {
    for (VariableElement parameter : method.getParameters()) {
      if (holdsIntegers(parameter.asType())) {
        return true;
      }
    }
    return holdsIntegers(method.getReturnType());
  }

  private static boolean holdsIntegers(TypeMirror type) {
    return JavaTypes.integer(JavaTypes.innermost(type)) != null;
  }
}
