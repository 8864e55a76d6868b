package io.github.bitfacts.checker.differential;

import static io.github.bitfacts.checker.differential.Repertoire.Context.ANY;
import static io.github.bitfacts.checker.term.IntType.INT;

import io.github.bitfacts.checker.differential.Variable.Kind;
import java.util.List;

/** A class of small methods, which the checker inlines unless they can be overridden. */
final class Helpers {
  /** Takes a method past the 300 syntax nodes that are inlined for every fact. */
  private static final String PADDING = "int padding = 0; " + "padding++; ".repeat(101);

  private static final String CHECKS =
      """
      if (!holds) throw Subject.STOP;
      if (holds) return; fail();
      if (!holds) fail();
      if (!holds && Subject.shared > 0) throw Subject.STOP;
      try { if (!holds) fail(); } finally { Subject.shared++; }
      try { if (!holds) fail(); } catch (RuntimeException e) { Subject.shared++; }
      try { if (!holds) fail(); } finally { if (Subject.shared <= 0) return; }
      assert holds;
      """;

  private static final String PREDICATES =
      """
      return p >= 0 && p < #n;
      return p < #n || p == value;
      p -= #n; return p > 0;
      if (p < 0) return false; return (p & 1) == 0;
      for (int i = 0; i < 4; i++) { if (p == i) return true; } return false;
      try { return 60 / p > 2; } catch (ArithmeticException e) { return true; }
      return value++ < p;
      """;

  private static final String SETTERS =
      """
      value = p;
      this.value = p;
      peer.value = p;
      value = p; peer.value++;
      if (p > value) value = p;
      peer = this; value += p;
      synchronized (this) { value = p; }
      try { value = p; value /= p & 1; } catch (ArithmeticException e) { value--; }
      try { if (p > #n) return; value = p; } finally { value++; }
      for (int i = 0; i < (p & 3); i++) value++;
      new Part().put(p);
      """;

  private static final String GETTERS =
      """
      return value;
      return value;
      return peer.value;
      return value++;
      try { return value; } finally { value = #n; }
      return new Part().outer();
      """;

  private static final String EFFECTS =
      """
      ;
      @r.set(#small);
      @r.set(#small);
      @r.value = #small;
      @r.peer = @r;
      #see @r.get();
      #see @r.compute(x_);
      x_ = @r.compute(#small);
      @r.part.put(#small);
      one_ = two_;
      """;

  private static final String STEPS =
      """
      Unit$.check(x_ < #n); #see x_;
      Unit$.check(@r.get() <= #n); #see @r.get();
      if (x_ > #n) Unit$.fail(); #see x_;
      if (@r.accepts(x_)) { #see x_; } else { #see x_; }
      if (@r.accepts(x_++) && x_ > 0) { #see x_; }
      @r.set(#small); #see @r.get(); #see @r.value;
      @r.set(#small); @r.set(#small); #see @r.get();
      @r.value = #small; #see @r.part.outer();
      #see @r.compute(#small) - @r.compute(#small);
      #see @r.compute(@r.compute(x_ & 7)); #see @r.value;
      #see Unit$.choose(x_, @r, @r).get();
      """;

  private final Draft draft;
  private final Dice dice;
  private final Templates members;
  private final StringBuilder overrides = new StringBuilder();

  private Helpers(Draft draft) {
    this.draft = draft;
    this.dice = draft.dice;
    this.members = new Templates(draft);
  }

  static void add(Draft draft) {
    new Helpers(draft).offer();
  }

  private void offer() {
    Scope scope =
        draft.scope(
            ANY, new Variable("value", INT, Kind.FIELD), new Variable("p", INT, Kind.LOCAL));
    List<Code> methods =
        List.of(
            members.member("static void check(boolean holds)", padding(), members.oneOf(CHECKS)),
            method("boolean accepts(int p)", members.oneOf(PREDICATES), "return p > #n;"),
            method("void set(int p)", members.oneOf(SETTERS), "value = -p;"),
            method("int get()", members.oneOf(GETTERS), "return --value;"),
            method(
                "int compute(int p)",
                Code.statement("#", draft.returning(new Variable("", INT, Kind.LOCAL), scope)),
                "return super.compute(p) + #n;"));
    members.declare(
        """
        static class Unit$ {
        @access int value;
        Unit$ peer = this;
        Part part = new Part();
        final class Part { void put(int p) { value = p; } int outer() { return value; } }
        static void fail() { throw Subject.STOP; }
        static Unit$ choose(int p, Unit$ one, Unit$ two) { return p > #n ? one : two; }
        #}"""
            .replace("@access", overrides.isEmpty() ? dice.word("private ") : ""),
        Code.sequence(methods));
    members.declare("static class Special$ extends Unit$ {\n" + overrides + "}");
    draft.repertoire.addStatement(ANY, (place, depth) -> use(members.at(place)));
  }

  private Code method(String head, Code body, String override) {
    String modifiers =
        dice.line("private\nprivate\nfinal\nfinal\nfinal synchronized\npublic\npublic");
    if (modifiers.equals("public")) {
      overrides.append("public " + head + " { " + override + " }\n");
    }
    return members.member(modifiers + " " + head, padding(), body);
  }

  private Code padding() {
    return dice.oneIn(10) ? Code.statement(PADDING) : Code.nothing();
  }

  private Code use(Templates start) {
    Templates here = start.reading("x_", INT);
    return start.write(
        """
        int x_ = #test ? #int : #small;
        Unit$ one_ = #test ? new Unit$() : new Special$();
        Unit$ two_ = #test ? one_ : new Unit$();
        if (#test) one_.peer = two_;
        #""",
        here.several(2, 5, () -> step(here)));
  }

  private Code step(Templates here) {
    Code step =
        dice.oneIn(2)
            ? here.write(withReceivers(dice.line(STEPS)))
            : here.askTwice(
                withReceivers(dice.word("@r.get() @r.value @r.peer.value")),
                dice.below(3),
                here.write(withReceivers(dice.line(EFFECTS))));
    return here.scope().mayTry() && dice.oneIn(3)
        ? here.write("try {\n#} catch (RuntimeException e_) { #see x_; #see one_.value; }", step)
        : step;
  }

  private String withReceivers(String template) {
    return dice.fill(template, "@r", "one_ one_ two_");
  }
}
