package io.github.bitfacts.checker.proof;

import io.github.bitfacts.checker.domain.Fact;
import io.github.bitfacts.checker.program.Instruction;
import io.github.bitfacts.checker.program.Origin;
import io.github.bitfacts.checker.program.Program;
import io.github.bitfacts.checker.program.ProgramBlock;
import io.github.bitfacts.checker.solver.Assignment;
import io.github.bitfacts.checker.solver.TermWalk;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.checkerframework.dataflow.cfg.node.Node;
import org.jspecify.annotations.Nullable;

/**
 * Runs the program itself on an assignment's inputs, with the concrete operations, until a value
 * breaks the fact. Nothing here rests on the simplifier, the circuits or a loop's invariant.
 */
final class Replay extends TermWalk<Replay.Known> {

  private final Unknowns unknowns;
  private final Assignment assignment;
  private final Set<Instruction> targets = new HashSet<>();
  private final Fact fact;
  private final Program program;
  private final Map<Term, Known> variables = new HashMap<>();
  private final Map<Term, Term.Variable> inputs = new HashMap<>();
  private final ArrayDeque<ProgramBlock> loops = new ArrayDeque<>();

  /** They tell which variable of the assignment each input is. */
  private final ArrayDeque<Scope> scopes = new ArrayDeque<>();

  private int stepsLeft;

  /** The inputs that the run has met, in order, and those of them that it has used. */
  final List<Term.Variable> met = new ArrayList<>();

  final Set<Term.Variable> used = new HashSet<>();

  /** The value that broke the fact. */
  @Nullable Known failure;

  /** Whether a value that nobody can choose has decided a branch. */
  boolean steeredByHidden;

  boolean enteredWidenedRound;

  /** What must be so for the run to get past the code that it does not follow, in order. */
  final List<Origin> suppositions = new ArrayList<>();

  /** Whether other inputs may have led through such code. */
  boolean avoidedDoubt;

  /** A value, and whether it comes from one that an example cannot name. */
  record Known(long value, boolean isHidden) {}

  Replay(Execution execution, Assignment assignment, Question question) {
    this.unknowns = execution.unknowns;
    this.assignment = assignment;
    this.program = execution.program;
    this.fact = question.fact();
    this.stepsLeft = question.replaySteps();
    targets.addAll(question.observations());
    scopes.push(execution.root);
    run();
  }

  /** Until the run returns, throws, finds its failure or is given up. */
  private void run() {
    ProgramBlock block = program.blocks().get(0);
    while (stepsLeft-- > 0 && enter(block)) {
      for (Node instruction : block.getNodes()) {
        if (stepsLeft < 0 || !perform(instruction)) {
          return;
        }
      }
      if (block.targets().isEmpty()) {
        return;
      }
      Term condition = block.condition();
      ProgramBlock target = block.targets().get(condition == null || holds(condition) ? 0 : 1);
      avoidedDoubt = avoidedDoubt || hasDoubt(block.index() + 1, target.index());
      bindPhis(block, target);
      block = target;
    }
  }

  private boolean enter(ProgramBlock block) {
    while (!loops.isEmpty() && !isInside(block, loops.element())) {
      loops.pop();
      scopes.pop();
    }
    if (!block.isLoopHead()) {
      return true;
    }
    Scope round;
    if (!loops.isEmpty() && loops.element().index() == block.index()) {
      round = scopes.pop().nextRound();
      values = new HashMap<>();
    } else {
      round = scopes.element().firstRoundOf(block);
      loops.push(block);
    }
    if (round != null) {
      scopes.push(round);
      enteredWidenedRound |= round.isWidened;
    }
    return round != null;
  }

  private static boolean isInside(ProgramBlock block, ProgramBlock head) {
    return head.index() <= block.index() && block.index() < head.loopEnd();
  }

  /** A block that goes nowhere throws anyway, and its guard is among the run's conditions. */
  private boolean hasDoubt(int from, int to) {
    return from < to
        && program.blocks().subList(from, to).stream()
            .filter(block -> !block.targets().isEmpty())
            .flatMap(block -> block.getNodes().stream())
            .anyMatch(node -> suppositionOf(node) != null);
  }

  private static @Nullable Origin suppositionOf(Node instruction) {
    return instruction instanceof Instruction.Suppose step ? step.supposition() : null;
  }

  private void bindPhis(ProgramBlock from, ProgramBlock target) {
    Map<Term, Known> brought = new HashMap<>();
    target.phis().forEach(phi -> brought.put(phi.variable(), valueOf(phi.argumentFrom(from))));
    variables.putAll(brought);
  }

  /** Whether execution goes on. */
  private boolean perform(Node instruction) {
    if (instruction instanceof Instruction.Assume assume) {
      return holds(assume.condition());
    }
    if (instruction instanceof Instruction.Input input) {
      return read(input);
    }
    if (instruction instanceof Instruction.Observe observation) {
      return observe(observation);
    }
    Optional.ofNullable(suppositionOf(instruction)).ifPresent(suppositions::add);
    return true;
  }

  private boolean observe(Instruction.Observe observation) {
    if (targets.contains(observation)) {
      Known known = valueOf(observation.value());
      failure = fact.holdsFor(known.value) ? null : known;
    }
    return failure == null;
  }

  private boolean read(Instruction.Input input) {
    Term.Variable variable = input.variable();
    if (!(scopes.element().bound(variable) instanceof Term.Variable chosen)) {
      return false;
    }
    met.add(chosen);
    inputs.put(variable, chosen);
    return true;
  }

  private boolean holds(Term condition) {
    Known known = valueOf(condition);
    steeredByHidden |= known.isHidden;
    return known.value != 0;
  }

  @Override
  protected Known compute(Term term) {
    stepsLeft--;
    Term.Variable chosen = inputs.get(term);
    if (chosen != null) {
      used.add(chosen);
      return new Known(assignment.valueOf(chosen), unknowns.originOf(chosen) == null);
    }
    if (term instanceof Term.Variable) {
      return variables.getOrDefault(term, new Known(0, true));
    }
    if (term instanceof Term.Select select) {
      Known condition = valueOf(select.condition());
      Known arm = valueOf(condition.value != 0 ? select.ifTrue() : select.ifFalse());
      return condition.isHidden ? new Known(arm.value, true) : arm;
    }
    long[] operands = new long[2];
    boolean isHidden = false;
    int position = 0;
    for (Term operand : term.operands()) {
      Known known = valueOf(operand);
      operands[position++] = known.value;
      isHidden |= known.isHidden;
    }
    return new Known(term.evaluate(operands[0], operands[1], 0), isHidden);
  }
}
