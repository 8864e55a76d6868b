package io.github.bitfacts.checker.advice;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import io.github.bitfacts.checker.analysis.Analysis;
import io.github.bitfacts.checker.analysis.Supply;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.flow.Trace;
import io.github.bitfacts.checker.javac.JavaTypes;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.lower.Subject;
import io.github.bitfacts.checker.report.Mismatch;
import io.github.bitfacts.checker.source.SourceClass;
import io.github.bitfacts.checker.term.IntType;
import io.github.bitfacts.checker.term.Term;
import io.github.bitfacts.checker.term.ValueText;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;

/** The {@code from:} line, which names the call or the write that an inferred value fails by. */
final class Provenance {
  private static final int REACH = 100;
  private static final int MAX_NAMED = 2;
  private static final int MAX_QUOTED = 60;

  private final Failure failure;
  private final Analysis analysis;
  private final SourceClass source;

  /** The terms nearest to the failing one, each after its parts. */
  private final Map<Term, Trace> behind = new LinkedHashMap<>();

  private final Set<Term> seen = new HashSet<>();

  Provenance(Failure failure, Analysis analysis) {
    this.failure = failure;
    this.analysis = analysis;
    this.source = failure.phrases().source();
    collect(failure.trace());
  }

  /** Empty, or a line break and one line. */
  String line() {
    String named =
        behind.keySet().stream()
            .flatMap(input -> culpritOf(input).stream())
            .map(this::describe)
            .distinct()
            .limit(MAX_NAMED)
            .collect(Collectors.joining("; "));
    return named.isEmpty() ? "" : Mismatch.line("from", named);
  }

  private void collect(Trace value) {
    if (seen.size() < REACH && seen.add(value.term())) {
      partsOf(value).forEach(this::collect);
      behind.put(value.term(), value);
    }
  }

  private static List<Trace> partsOf(Trace value) {
    return value.term() instanceof Term.Variable ? value.branches() : value.operands();
  }

  /** The first supply with which the fact would still fail if there were no other. */
  private Optional<Supply> culpritOf(Term input) {
    List<Supply> supplies =
        analysis.inference().suppliesOf(input).stream()
            .filter(
                supply ->
                    !supply.value().isEmpty() && supply.subject().kind() != Subject.Kind.CAPTURED)
            .toList();
    return supplies.stream()
        .limit(REACH)
        .filter(supply -> !failure.isProvedBy(valueIf(input, supply.value())))
        .findFirst();
  }

  private Value valueIf(Term input, Value given) {
    Map<Term, Value> values = new HashMap<>();
    for (Trace value : behind.values()) {
      List<Value> parts =
          partsOf(value).stream()
              .map(part -> values.getOrDefault(part.term(), part.value()))
              .toList();
      Value narrowed = value.term() == input ? given : Slips.combine(value.term(), parts);
      values.put(value.term(), narrowed.meet(value.value()));
    }
    return Objects.requireNonNull(values.get(failure.trace().term()));
  }

  private String describe(Supply supply) {
    Tree where = supply.where();
    Tree around = source.index().pathOf(where).getParentPath().getLeaf();
    boolean isOperand =
        around instanceof MethodInvocationTree
            || around instanceof NewClassTree
            || around instanceof VariableTree
            || around instanceof ReturnTree
            || Syntax.writtenBy(around) != null;
    String code = source.text().of(isOperand && Syntax.writtenBy(where) == null ? around : where);
    String quoted = code.length() <= MAX_QUOTED ? code : code.substring(0, MAX_QUOTED) + "...";
    return "%s on line %s gives %s"
        .formatted(quoted.replaceFirst("[;,]$", ""), source.text().lineOf(where), valueOf(supply));
  }

  private static String valueOf(Supply supply) {
    if (supply.value().isAny()) {
      return "any value";
    }
    Element element = supply.subject().element();
    boolean isUnsigned =
        element != null
            && supply.subject().kind() != Subject.Kind.LENGTH
            && JavaTypes.integer(JavaTypes.innermost(JavaTypes.valueType(element))) == IntType.CHAR;
    return supply.isFloat()
        ? ValueText.floats(supply.value())
        : ValueText.range(supply.value(), isUnsigned);
  }
}
