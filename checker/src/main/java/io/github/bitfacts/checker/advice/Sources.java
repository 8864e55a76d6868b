package io.github.bitfacts.checker.advice;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.flow.Trace;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Symbols;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.library.Property;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.source.SourceClass;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;

/** The parameters, fields and methods from which a failing value comes. */
final class Sources {
  private static final int MAX_NAMED = 3;
  private static final int REACH = 100;

  /** A declaration that could carry a fact, and the value that was read from it. */
  private record Source(String name, boolean hasFact, Trace value) {
    /** Whether neither a fact nor a test has said anything of it. */
    boolean isBare() {
      return !hasFact
          && value.term() instanceof Term.Variable input
          && value.value().equals(input.range());
    }
  }

  private final Failure failure;
  private final SourceClass code;
  private final Set<Term> seen = new HashSet<>();
  private final List<Source> sources = new ArrayList<>();
  private boolean isPassedOn = true;
  private boolean includesLength;

  Sources(Failure failure) {
    this.failure = failure;
    this.code = failure.phrases().source();
    collect(failure.trace());
  }

  /** Whether the value is a length or is computed from one, so that a clamp would falsify it. */
  boolean includesLength() {
    return includesLength;
  }

  /** Whether the value fails because nothing at all is known of something that it comes from. */
  boolean lacksFact() {
    return sources.stream().anyMatch(Source::isBare);
  }

  /** Where to declare a fact. */
  Optional<String> advice() {
    List<Source> chosen = sources.stream().filter(one -> one.isBare() || !lacksFact()).toList();
    if (chosen.isEmpty() || !(isPassedOn || lacksFact())) {
      return Optional.empty();
    }
    String places =
        chosen.stream()
            .map(Source::name)
            .distinct()
            .limit(MAX_NAMED)
            .collect(Collectors.joining(" and "));
    boolean takesSameFact = isPassedOn && chosen.stream().allMatch(this::canHoldRequired);
    String fact = takesSameFact ? failure.required().text() : "a fact";
    return Optional.of("declare " + fact + " on " + places);
  }

  /** A limit beyond a narrower source's type would be invalid there. */
  private boolean canHoldRequired(Source source) {
    int width = source.value().term().width();
    Value required = failure.required().value();
    long max = required.signedMax();
    return width == required.width()
        || (required.signedMin() >= 0
            && (max <= Widths.maxSigned(width) || max == Widths.maxSigned(required.width())));
  }

  private void collect(Trace written) {
    Trace value = Failure.unwidened(written);
    Term term = value.term();
    if (term instanceof Term.Constant || seen.size() >= REACH || !seen.add(term)) {
      return;
    }
    if (!(term instanceof Term.Variable)) {
      isPassedOn = false;
      carriersOf(value).forEach(this::collect);
    } else if (value.branches().isEmpty()) {
      failure.phrases().definitionOf(term).ifPresent(read -> add(read, value));
    } else {
      value.branches().stream().filter(this::mayFail).forEach(this::collect);
    }
  }

  private boolean mayFail(Trace branch) {
    return !isPassedOn
        || branch.term().width() != failure.type().width()
        || !failure.isProvedBy(branch.value());
  }

  /** The operands whose bounds carry over into the result, as those of a mask's do not. */
  private static List<Trace> carriersOf(Trace value) {
    if (!(value.term() instanceof Term.Binary binary)) {
      return value.term() instanceof Term.Select ? List.of() : value.operands();
    }
    return switch (binary.op()) {
      case AND -> value.value().isAny() ? value.operands() : List.of();
      case REMAINDER, REMAINDER_UNSIGNED, FLOOR_MODULO -> List.of(value.operand(1));
      case DIVIDE, DIVIDE_UNSIGNED, FLOOR_DIVIDE, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED ->
          List.of(value.operand(0));
      default -> value.operands();
    };
  }

  private void add(Tree written, Trace value) {
    Tree read = Syntax.withoutParentheses(written);
    if (read instanceof ArrayAccessTree element) {
      add(element.getExpression(), value);
    } else if (read instanceof MethodInvocationTree) {
      addResult(Syntax.calleeOf(read), value);
    } else if (Syntax.elementOf(read) instanceof VariableElement variable) {
      addVariable(variable, value);
    }
  }

  private void addResult(ExecutableElement method, Trace value) {
    if (takesFact(method)) {
      boolean hasFact = code.contracts().signature(method).result() != null;
      String name = "the result of " + qualified(method, Body.nameOf(method));
      if (Symbols.fieldBehind(method) != null) {
        name = "component '" + qualified(method, method.getSimpleName()) + "'";
      }
      sources.add(new Source(name, hasFact, value));
    } else {
      includesLength |= code.library().of(method).is(Property.LENGTH);
    }
  }

  private void addVariable(VariableElement variable, Trace value) {
    includesLength |= Symbols.isArrayClass(Symbols.owner(variable));
    boolean hasFact = code.contracts().declared(variable) != null;
    if (!takesFact(variable)) {
      return;
    }
    if (variable.getKind().isField()) {
      String name = "field '" + qualified(variable, variable.getSimpleName()) + "'";
      sources.add(new Source(name, hasFact, value));
    } else if (code.index().declarationOf(variable) instanceof VariableTree declaration) {
      Tree around = code.index().pathOf(declaration).getParentPath().getLeaf();
      if (around instanceof MethodTree method) {
        int position = method.getParameters().indexOf(declaration);
        addParameter(Syntax.declaredBy(method), position, value);
      } else if (around instanceof LambdaExpressionTree lambda) {
        ExecutableElement parent = code.compilation().hierarchy().implementedBy(lambda).get(0);
        addParameter(parent, lambda.getParameters().indexOf(declaration), value);
      } else if (around instanceof EnhancedForLoopTree loop
          && Syntax.typeOf(loop.getExpression()).getKind() == TypeKind.ARRAY) {
        add(loop.getExpression(), value);
      } else if (declaration.getInitializer() != null) {
        add(declaration.getInitializer(), value); // a captured local, or another name for an array
      }
    }
  }

  /** An override cannot accept less than its parent, so the fact goes where the method starts. */
  private void addParameter(ExecutableElement method, int position, Trace value) {
    List<ExecutableElement> parents = code.contracts().parents(method);
    ExecutableElement first = parents.isEmpty() ? method : parents.get(parents.size() - 1);
    if (takesFact(first.getParameters().get(position))) {
      String name =
          code.index().bodyOf(first) != null && parents.isEmpty()
              ? "'" + first.getParameters().get(position).getSimpleName() + "'"
              : (position + 1) + " of " + qualified(first, Body.nameOf(first));
      boolean hasFact = code.contracts().signature(method).parameter(position) != null;
      sources.add(new Source("parameter " + name, hasFact, value));
    }
  }

  private static boolean takesFact(Element declared) {
    return !Symbols.isPlatform(declared)
        && !Symbols.isArrayClass(Symbols.owner(declared))
        && JavaTypes.integer(JavaTypes.innermost(JavaTypes.valueType(declared))) != null;
  }

  private static String qualified(Element member, CharSequence name) {
    CharSequence owner = Symbols.owner(member).getSimpleName();
    return owner.isEmpty() ? name.toString() : owner + "." + name;
  }
}
