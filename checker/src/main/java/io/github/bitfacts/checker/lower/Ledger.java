package io.github.bitfacts.checker.lower;

import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;

/** Links a program's observations back to the source. Only lowering adds to it. */
public final class Ledger {

  /** An integer that is stored in a variable or field, after any check. */
  public record Write(Tree where, Instruction.Observe observation) {}

  /** An expression, at one place where it is evaluated. */
  public record Mention(Tree tree, Instruction.Observe observation) {}

  /** A read of a field, during initialization, that this body has not set on every path. */
  public record EarlyRead(VariableElement field, Tree where) {}

  final List<Obligation> obligations = new ArrayList<>();
  final List<EarlyRead> earlyReads = new ArrayList<>();
  final Set<Element> setOnExit = new HashSet<>();
  private final Map<Tree, List<Instruction.Observe>> expressions = new HashMap<>();
  final Computations computations = new Computations();
  private final Map<Element, List<Write>> writes = new LinkedHashMap<>();
  private final Map<Tree, Map<Element, List<Instruction.Observe>>> captures = new HashMap<>();

  /** The inverse of {@link #expressions}, made when a message first needs it. */
  private final Map<Term, List<Mention>> mentions = new HashMap<>();

  boolean disturbsFields;

  Ledger() {}

  void addExpression(Tree tree, Instruction.Observe observation) {
    append(expressions, Syntax.withoutParentheses(tree), observation);
  }

  /** Every expression that has this very value, in the order in which they are evaluated. */
  public List<Mention> mentionsOf(Term term) {
    if (mentions.isEmpty()) {
      expressions.forEach(
          (tree, seen) ->
              seen.forEach(one -> append(mentions, one.value(), new Mention(tree, one))));
      mentions
          .values()
          .forEach(all -> all.sort(Comparator.comparing(one -> one.observation().index())));
    }
    return mentions.getOrDefault(term, List.of());
  }

  void addUnreached(Tree tree) {
    expressions.putIfAbsent(Syntax.withoutParentheses(tree), new ArrayList<>(0));
  }

  void addWrite(Element variable, Write write) {
    append(writes, variable, write);
  }

  void addCapture(Tree closure, Element variable, Instruction.Observe observation) {
    captures.putIfAbsent(closure, new HashMap<>());
    append(Objects.requireNonNull(captures.get(closure)), variable, observation);
  }

  Set<Element> written() {
    return writes.keySet();
  }

  private static <K, V> void append(Map<K, List<V>> lists, K key, V item) {
    List<V> list = lists.get(key);
    if (list == null) {
      list = new ArrayList<>(1);
      lists.put(key, list);
    }
    list.add(item);
  }

  public List<Obligation> obligations() {
    return Collections.unmodifiableList(obligations);
  }

  /**
   * The values of an integer or boolean expression. A lambda, a method reference and a local class
   * have one too, which tells only whether they are reached.
   *
   * @return none if no path leads to the expression; absent if nothing is known of it
   */
  public Optional<List<Instruction.Observe>> observationsOf(Tree expression) {
    return Optional.ofNullable(expressions.get(Syntax.withoutParentheses(expression)));
  }

  /** Each after its inputs. */
  public List<Computation> computations() {
    return Collections.unmodifiableList(computations.all);
  }

  public List<Write> writesOf(Element variable) {
    return writes.getOrDefault(variable, List.of());
  }

  /** The values that a local has where a lambda or class captures it. */
  public List<Instruction.Observe> capturesOf(Tree closure, Element variable) {
    return captures.getOrDefault(closure, Map.of()).getOrDefault(variable, List.of());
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
