package io.github.bitfacts.checker.solver;

import io.github.bitfacts.checker.domain.BinaryOp;
import io.github.bitfacts.checker.domain.Comparison;
import io.github.bitfacts.checker.domain.UnaryOp;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes a conjunction apart into problems that share no variable. */
public final class Slices {
  private Slices() {}

  /** Those parts of the others that share a variable with the condition, or with one that does. */
  public static List<Term> bearingOn(Term condition, List<Term> others) {
    List<Term> all = new ArrayList<>(List.of(condition));
    all.addAll(conjuncts(others));
    List<Term> group = groups(all).iterator().next();
    return group.subList(1, group.size());
  }

  /** The conditions that are not plainly true, with each AND among them taken apart. */
  static List<Term> conjuncts(List<Term> conditions) {
    Set<Term> seen = new HashSet<>();
    List<Term> conjuncts = new ArrayList<>();
    ArrayDeque<Term> waiting = new ArrayDeque<>(conditions);
    while (!waiting.isEmpty()) {
      Term term = waiting.pop();
      if (!seen.add(term)) {
        continue;
      }
      if (term instanceof Term.Binary binary && binary.op() == BinaryOp.AND) {
        waiting.push(binary.right());
        waiting.push(binary.left());
      } else if (!(term instanceof Term.Constant constant && constant.value() != 0)) {
        conjuncts.add(term);
      }
    }
    return conjuncts;
  }

  /** The independent groups, in the order of their first members. */
  static Collection<List<Term>> groups(List<Term> conjuncts) {
    Cone cone = Cone.of(conjuncts);
    int[] leaders = new int[cone.size()];
    for (int i = 0; i < leaders.length; i++) {
      leaders[i] = i;
      for (Term operand : cone.terms().get(i).operands()) {
        if (!(operand instanceof Term.Constant)) {
          leaders[leader(leaders, cone.valueOf(operand))] = i;
        }
      }
    }
    Map<Integer, List<Term>> groups = new LinkedHashMap<>();
    for (Term conjunct : conjuncts) {
      int leader = leader(leaders, cone.valueOf(conjunct));
      groups.computeIfAbsent(leader, unused -> new ArrayList<>()).add(conjunct);
    }
    return groups.values();
  }

  private static int leader(int[] leaders, int position) {
    while (leaders[position] != position) {
      leaders[position] = leaders[leaders[position]];
      position = leaders[position];
    }
    return position;
  }

  /** The problem of one group; null if comparisons with constants leave some variable no value. */
  static @Nullable Problem problem(List<Term> conjuncts) {
    Map<Term, Value> narrowed = new HashMap<>();
    for (Term conjunct : conjuncts) {
      Term negated = BinaryRules.operandOf(UnaryOp.NOT, conjunct);
      if ((negated != null ? negated : conjunct) instanceof Term.Compare compare) {
        Comparison op = negated != null ? compare.op().negated() : compare.op();
        narrow(narrowed, compare.left(), op, compare.right());
        narrow(narrowed, compare.right(), op.swapped(), compare.left());
      }
    }
    Cone cone = Cone.of(conjuncts);
    List<Value> sets =
        cone.variables().stream()
            .map(variable -> narrowed.getOrDefault(variable, Ranges.declared(variable)))
            .toList();
    return sets.stream().anyMatch(Value::isEmpty) ? null : new Problem(conjuncts, cone, sets);
  }

  private static void narrow(Map<Term, Value> sets, Term left, Comparison op, Term right) {
    if (left instanceof Term.Variable variable && right instanceof Term.Constant constant) {
      Value set = sets.getOrDefault(variable, Ranges.declared(variable));
      sets.put(variable, op.refineLeft(set, Value.constant(right.width(), constant.value())));
    }
  }
}
