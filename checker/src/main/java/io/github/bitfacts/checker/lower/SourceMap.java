package io.github.bitfacts.checker.lower;

import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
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

  /** An integer that is stored in a variable or field, after any check. */
  public record Write(Tree where, Instruction.Observe observation) {}

  /** A read of a field, during initialization, that this body has not set on every path. */
  public record EarlyRead(VariableElement field, Tree where, Instruction.Observe observation) {}

  private record Capture(Tree closure, Element variable) {}

  final List<Obligation> obligations = new ArrayList<>();
  final List<EarlyRead> earlyReads = new ArrayList<>();
  final Set<Element> setOnExit = new HashSet<>();
  final List<Computation> computations = new ArrayList<>();
  private final Map<Tree, List<Instruction.Observe>> closures = new HashMap<>();
  private final Map<Element, List<Write>> writes = new LinkedHashMap<>();
  private final Map<Capture, List<Instruction.Observe>> captures = new HashMap<>();

  /** Indexes of the computations, made when first needed. */
  private @Nullable Map<Term, List<Computation>> byTerm;

  private @Nullable Map<Tree, List<Computation>> byTree;

  boolean disturbsFields;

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

  void addCapture(Tree closure, Element variable, Instruction.Observe observation) {
    captures
        .computeIfAbsent(new Capture(closure, variable), unused -> new ArrayList<>())
        .add(observation);
  }

  Set<Element> written() {
    return writes.keySet();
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

  /** The values that a local has where a lambda or class captures it. */
  public List<Instruction.Observe> capturesOf(Tree closure, Element variable) {
    return captures.getOrDefault(new Capture(closure, variable), List.of());
  }

  public List<EarlyRead> earlyReads() {
    return Collections.unmodifiableList(earlyReads);
  }

  /** Whether every path to the body's normal exit sets this integer field of its own object. */
  public boolean sets(Element field) {
    return setOnExit.contains(field);
  }

  /** Whether a run that ends normally may have written a field. */
  public boolean disturbsFields() {
    return disturbsFields;
  }
}
