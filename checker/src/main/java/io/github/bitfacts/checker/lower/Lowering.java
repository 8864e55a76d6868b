package io.github.bitfacts.checker.lower;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.arrays.ArrayFacts;
import io.github.bitfacts.checker.contract.Contracts;
import io.github.bitfacts.checker.javac.Hierarchy;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.program.LimitException;
import io.github.bitfacts.checker.program.Program;
import io.github.bitfacts.checker.report.Trust;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.source.SourceClass;
import io.github.bitfacts.checker.term.Term;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import org.checkerframework.dataflow.cfg.UnderlyingAST;
import org.jspecify.annotations.Nullable;

/** Lowers one body, by one walk over its syntax in the order in which Java evaluates it. */
public final class Lowering {
  static final int MAX_TREES = 500_000;
  static final int MAX_DEPTH = 50_000;
  static final int MAX_TERMS = 2_000_000;

  final Body root;
  final SourceClass source;
  final Contracts contracts;
  final Hierarchy hierarchy;
  final Callees callees;
  final ArrayFacts arrays;
  final Trust trust;
  final Emitter out;
  final ClassInitializers initializers;
  final Fields fields;
  final UnseenWrites unseen;
  final Initialization initialization;
  final Assignments assignments;
  final Operators operators;
  final Lengths lengths;
  final ArrayElements elements;
  final Matches matches;
  final Calls calls;
  final Boundary boundary;
  final Paths paths;
  final Inliner inliner;
  final Branches branches;

  private final Statements statements;
  private final Values values;

  /** The root, or a callee that is being inlined into it; and the jumps within that code. */
  Body body;

  Jumps jumps;
  int trees;
  private int depth;

  public Lowering(
      Body body,
      SourceClass source,
      Callees callees,
      ArrayFacts arrays,
      Trust trust,
      OnFailure onFailure,
      Inlining inlining) {
    this.root = body;
    this.body = body;
    this.source = source;
    this.contracts = source.contracts();
    this.hierarchy = source.compilation().hierarchy();
    this.callees = callees;
    this.arrays = arrays;
    this.trust = trust;
    this.out = new Emitter(source, onFailure);
    this.initializers = new ClassInitializers(this);
    this.unseen = new UnseenWrites(this);
    this.initialization = new Initialization(this);
    this.fields = new Fields(this);
    this.assignments = new Assignments(this);
    this.operators = new Operators(this);
    this.lengths = new Lengths(this);
    this.elements = new ArrayElements(this);
    this.matches = new Matches(this);
    this.calls = new Calls(this);
    this.boundary = new Boundary(this);
    this.paths = new Paths(out, fields, unseen);
    this.inliner = new Inliner(this, inlining);
    this.jumps = new Jumps(paths);
    this.branches = new Branches(this);
    this.statements = new Statements(this);
    this.values = new Values(this);
  }

  /**
   * Makes the body's program, once.
   *
   * @throws LimitException if it is too large
   */
  public Program run() {
    if (body.tree() instanceof MemberReferenceTree reference) {
      call(reference);
    } else {
      run(body.code());
    }
    boolean completes = paths.isLive();
    out.sourceMap.disturbsFields |= completes && out.state.disturbed();
    unseen.publish();
    initialization.finish();
    UnderlyingAST code = new UnderlyingAST.CFGStatement(body.tree(), null);
    return new Program(code, out.terms, paths.blocks, completes, boundary.results);
  }

  /** The links from that program back to the source. */
  public SourceMap sourceMap() {
    return out.sourceMap;
  }

  private void run(Tree code) {
    boundary.enter();
    Paths.Label exit = jumps.endOf(body.tree());
    if (code instanceof ExpressionTree) {
      boundary.leave(value(code), code);
    } else {
      statement(code);
    }
    paths.start(exit);
    boundary.storeComponents();
  }

  /** A method reference is a body that makes one call. */
  private void call(MemberReferenceTree reference) {
    List<Evaluated> arguments = new ArrayList<>();
    for (Operand parameter : boundary.enter(reference)) {
      arguments.add(new Evaluated(reference, parameter));
    }
    ExecutableElement callee = Syntax.calleeOf(reference);
    Operand receiver = Syntax.isUnbound(reference) ? arguments.remove(0).value() : null;
    boundary.leave(calls.call(reference, callee, receiver, arguments), reference);
  }

  /** Lowers a statement, or an expression for its effects. */
  void statement(@Nullable Tree tree) {
    if (tree instanceof ExpressionTree) {
      value(tree);
    } else if (tree != null) {
      descend();
      statements.lower(tree);
      depth--;
    }
  }

  void statements(List<? extends Tree> all) {
    for (Tree tree : all) {
      statement(tree);
    }
  }

  Operand value(Tree expression) {
    descend();
    Operand value = values.of(expression);
    depth--;
    return value;
  }

  /**
   * What stands before a dot. There, {@code this} goes nowhere that the member does not take it.
   */
  Operand receiver(MemberSelectTree select) {
    Tree named = select.getExpression();
    return Syntax.isThis(named) ? fields.instanceOf(body.owner()) : value(named);
  }

  /** Returns what is newly read from a field or a parameter, which other code may supply. */
  Operand inferred(Operand value, Subject.Kind kind, VariableElement variable) {
    if (!source.declares(variable)) {
      return value;
    }
    lengths.noteHolder(value, variable);
    return out.sourceMap.infer(value, Subject.of(kind, variable));
  }

  /** Tells inference of a number, or an array's length, that a field or a parameter is given. */
  void supply(VariableElement variable, Operand value, Tree where) {
    Term number = Operand.numberOf(value);
    if (number == null) {
      lengths.supply(variable, value, where);
    } else {
      Subject.Kind kind =
          variable.getKind().isField() ? Subject.Kind.FIELD : Subject.Kind.PARAMETER;
      out.sourceMap.supply(Subject.of(kind, variable), where, out.observe(number));
    }
  }

  Evaluated evaluate(Tree expression) {
    return new Evaluated(expression, value(expression));
  }

  private void descend() {
    if (++trees > MAX_TREES) {
      throw new LimitException(MAX_TREES, "syntax nodes, counting each copy of a finally block");
    }
    if (++depth > MAX_DEPTH) {
      throw new LimitException(MAX_DEPTH, "levels of nesting");
    }
    if (out.terms.count() > MAX_TERMS) {
      throw new LimitException(MAX_TERMS, "distinct values");
    }
  }
}
