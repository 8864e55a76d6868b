package io.github.bitfacts.checker.proof;

import io.github.bitfacts.checker.program.ProgramBlock;
import io.github.bitfacts.checker.solver.Simplifier;
import io.github.bitfacts.checker.solver.TermWalk;
import io.github.bitfacts.checker.term.Term;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One pass over some code: a whole body, or one round of a loop. Within it each variable of the
 * program has one value, so each of the program's terms stands for one simplified term.
 */
final class Scope extends TermWalk<Term> {
  private final Unknowns unknowns;
  private final Simplifier simplifier;
  private final @Nullable Scope outer;
  private final Set<Term.Variable> defined = new HashSet<>();

  /** For the variables of finished inner loops: the first round. */
  private final Map<Term.Variable, Scope> loopOfVariable = new HashMap<>();

  private final Map<ProgramBlock, Scope> firstRounds = new HashMap<>();

  /** Whether this round stands for all that follow, with unknown values at the loop's head. */
  final boolean isWidened;

  private @Nullable Scope nextRound;
  private @Nullable Term goesRound;

  Scope(Unknowns unknowns, @Nullable Scope outer, boolean isWidened) {
    this.unknowns = unknowns;
    this.simplifier = unknowns.simplifier;

    this.outer = outer;
    this.isWidened = isWidened;
  }

  void bind(Term.Variable variable, Term value) {
    values.put(variable, value);
    defined.add(variable);
  }

  /** What this very scope bound the variable to. */
  @Nullable Term bound(Term.Variable variable) {
    return defined.contains(variable) ? values.get(variable) : null;
  }

  /** Takes in a finished loop, whose variables may be read after it. */
  void addLoop(ProgramBlock head, Scope firstRound) {
    firstRounds.put(head, firstRound);
    for (Scope round = firstRound; round != null; round = round.nextRound) {
      for (Term.Variable variable : round.defined) {
        loopOfVariable.put(variable, firstRound);
      }
      for (Term.Variable variable : round.loopOfVariable.keySet()) {
        loopOfVariable.put(variable, firstRound);
      }
    }
  }

  void continueWith(Scope next, Term condition) {
    nextRound = next;
    goesRound = condition;
  }

  @Nullable Scope firstRoundOf(ProgramBlock head) {
    return firstRounds.get(head);
  }

  @Nullable Scope nextRound() {
    return isWidened ? this : nextRound;
  }

  @Override
  protected Term compute(Term term) {
    return term instanceof Term.Variable variable
        ? lookUp(variable)
        : simplifier.copy(term, term.operands().stream().map(this::valueOf).toList());
  }

  private Term lookUp(Term.Variable variable) {
    for (Scope scope = this; scope != null; scope = scope.outer) {
      Term value = scope.own(variable);
      if (value != null) {
        return value;
      }
    }
    return unknowns.hidden(variable.range());
  }

  private @Nullable Term own(Term.Variable variable) {
    Scope firstRound = loopOfVariable.get(variable);
    return firstRound == null ? bound(variable) : firstRound.valueInLastRound(variable);
  }

  /** The variable's value in whichever round, from this one on, leaves the loop. */
  private @Nullable Term valueInLastRound(Term.Variable variable) {
    Term here = own(variable);
    Term later = nextRound == null ? null : nextRound.valueInLastRound(variable);
    if (here == null || later == null) {
      return here != null ? here : later;
    }
    return simplifier.select(Objects.requireNonNull(goesRound), later, here);
  }
}
