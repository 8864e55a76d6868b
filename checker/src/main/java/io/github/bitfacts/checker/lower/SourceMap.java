package io.github.bitfacts.checker.lower;

import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Links a program's observations back to the source. Only lowering adds to it. */
public final class SourceMap {

  /** An integer that is stored or passed on, after any check. */
  public record Write(Tree where, Instruction.Observe observation) {}

  /** A read of a field, during initialization, that this body has not set on every path. */
  public record EarlyRead(VariableElement field, Tree where, Instruction.Observe observation) {}

  final List<Obligation> obligations = new ArrayList<>();
  final List<EarlyRead> earlyReads = new ArrayList<>();
  final List<Set<Element>> exposures = new ArrayList<>();
  final List<Computation> computations = new ArrayList<>();
  private final Map<Tree, List<Instruction.Observe>> closures = new HashMap<>();
  private final Map<Element, List<Write>> writes = new LinkedHashMap<>();
  private final Map<Subject, List<Write>> supplies = new HashMap<>();
  private final Map<Term.Variable, Subject> subjects = new LinkedHashMap<>();

  /** Indexes of the computations, made when first needed. */
  private @Nullable Map<Term, List<Computation>> byTerm;

  private @Nullable Map<Tree, List<Computation>> byTree;

  Set<Element> setOnExit = Set.of();
  Set<Element> setBeforeSuper = Set.of();
  boolean disturbsFields;
  boolean isCutShort;

  SourceMap() {}

  void addClosure(Tree closure, Instruction.Observe observation) {
    closures.computeIfAbsent(closure, unused -> new ArrayList<>()).add(observation);
  }

  /** Those that give this very value, in the order in which they are evaluated. */
  public List<Computation> computationsOf(Term term) {
    if (byTerm == null) {
      byTerm =
          computations.stream().collect(Collectors.groupingBy(one -> one.observation().value()));
    }
    return byTerm.getOrDefault(term, List.of());
  }

  /** Those of a tree: its hidden steps, and one of each for each copy of a finally block. */
  public List<Computation> computationsOf(Tree tree) {
    if (byTree == null) {
      byTree = computations.stream().collect(Collectors.groupingBy(Computation::tree));
    }
    return byTree.getOrDefault(Syntax.withoutParentheses(tree), List.of());
  }

  void addWrite(Element variable, Write write) {
    writes.computeIfAbsent(variable, unused -> new ArrayList<>()).add(write);
  }

  void supply(Subject subject, Tree where, Instruction.Observe observation) {
    supplies
        .computeIfAbsent(subject, unused -> new ArrayList<>())
        .add(new Write(where, observation));
  }

  /** Returns a new input, having noted that inference may know more of it. */
  Operand infer(Operand input, Subject subject) {
    if (Operand.termOf(input) instanceof Term.Variable variable) {
      subjects.put(variable, subject);
    }
    return input;
  }

  public List<Obligation> obligations() {
    return Collections.unmodifiableList(obligations);
  }

  /** Where a lambda, a method reference or a local class is made. */
  public List<Instruction.Observe> creationsOf(Tree closure) {
    return closures.getOrDefault(closure, List.of());
  }

  /** Each after its inputs. */
  public List<Computation> computations() {
    return Collections.unmodifiableList(computations);
  }

  public List<Write> writesOf(Element variable) {
    return writes.getOrDefault(variable, List.of());
  }

  public List<Write> suppliesOf(Subject subject) {
    return supplies.getOrDefault(subject, List.of());
  }

  /** The inputs that other code of the class may supply. */
  public Map<Term.Variable, Subject> subjects() {
    return Collections.unmodifiableMap(subjects);
  }

  public List<EarlyRead> earlyReads() {
    return Collections.unmodifiableList(earlyReads);
  }

  /** The fields of its own object or class that every path to the body's normal exit sets. */
  public Set<Element> setOnExit() {
    return Collections.unmodifiableSet(setOnExit);
  }

  /** Those that a constructor sets before it calls that of its superclass (JLS 8.8.7). */
  public Set<Element> setBeforeSuper() {
    return Collections.unmodifiableSet(setBeforeSuper);
  }

  /** Those that are set at each point where other code first gets to see the unfinished object. */
  public List<Set<Element>> exposures() {
    return Collections.unmodifiableList(exposures);
  }

  /** Whether a call would have been inlined but for the size of the code. */
  public boolean isCutShort() {
    return isCutShort;
  }

  /** Whether a run that ends normally may have written a field. */
  public boolean disturbsFields() {
    return disturbsFields;
  }
}
