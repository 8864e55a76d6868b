package io.github.bitfacts.checker.differential;

import static io.github.bitfacts.checker.differential.Repertoire.Context.ANY;
import static io.github.bitfacts.checker.differential.Repertoire.Context.NON_STATIC;

/** Features whose parameters are inferred from their callers, unless some are out of sight. */
final class Parameters {
  /** The last argument counts down, so each recursion ends. */
  private static final String RECURSIONS =
      """
      ;
      p++;
      if (left > 0) take$((#T) (p + #n), left - 1);
      if (left > 0) take$((#T) (p / 2), left - 1);
      if (left > 0) take$((#T) -p, --left);
      if (left > 0 && p < #n) take$(++p, left - 1);
      if (left > 0) return take$((#T) (p - 1), left - 1) + 1;
      if (left > 0) return bounce$(p + #n, left - 1);
      if (left > 0) take$((#T) take$((#T) #n, 0), left - 1);
      """;

  private static final String CALLS =
      """
      #see take$((#T) #small, #int & 3);
      #see take$((#T) #small, 0);
      if (#test) take$((#T) #small, 1);
      for (int i_ = 0; i_ < 3; i_++) take$((#T) (i_ * #n), i_);
      int kept_ = #small; ((IntSupplier) () -> take$((#T) kept_, 1)).getAsInt();
      ((IntUnaryOperator) x_ -> take$((#T) (x_ & 63), 0)).applyAsInt(#int);
      new Object() { int got = take$((#T) #n, 2); };
      Taker$ taker_ = @owner::take$; taker_.take((#T) #small, 1);
      """;

  private static final String OF_OBJECTS =
      """
      new Made$((#T) #small).use((#T) #small);
      new Made$((#T) #small).use((#T) #small);
      #see new Made$((#T) #small).kept;
      #see new Made$().kept;
      Made$ made_ = new Made$((#T) #small) {}; #see made_.kept;
      new Made$((#T) #n) { void more() { super.use((#T) #n); } }.more();
      Maker$ maker_ = Made$::new; #see maker_.make((#T) #small).kept;
      User$ user_ = new Made$()::use; user_.use((#T) #small);
      new Made$().applyAsInt(#small);
      ((IntUnaryOperator) new Made$()).applyAsInt(#small);
      new Made$().gather((#T) #small, #small, #small);
      new Made$().gather((#T) #small);
      class Local_ { Local_(int p) { #see p; } } new Local_(#small); new Local_(#n) {};
      var made_ = new Object() { void use(int p) { #see p; } }; made_.use(#small); made_.use(#n);
      record Kept_(int p) { Kept_ { #see p; p += #n; } } #see new Kept_(#small).p();
      """;

  private static final String OF_HEIRS =
      """
      new Heir$(#small).applyAsInt(#small);
      ((Made$) new Heir$(#n)).applyAsInt(#n);
      """;

  private static final String MADE =
      """
      static class Made$ implements IntUnaryOperator {
      @access #T kept;
      @access Made$(#T p) { #see p; kept = p; }
      @access Made$() { this((#T) #n); }
      @access void use(#T p) { #see p; #see kept; }
      @access void gather(#T p, int... more) {
      #see p;
      #see more.length;
      for (int each : more) { #see each; }
      }
      public int applyAsInt(int p) { #see p; return p; }
      }""";

  private static final String HEIR =
      """
      private static class Heir$ extends Made$ {
      Heir$(int p) { super((#T) (p + #n)); }
      public int applyAsInt(int p) { #see p; return super.applyAsInt(p + #n); }
      }""";

  private static final String CONSTANTS =
      """
      MIDDLE
      MIDDLE((#T) #n)
      MIDDLE((#T) #n) {}
      MIDDLE((#T) #n) { int scale(int p) { return p + #n; } }
      """;

  private static final String LEVEL =
      """
      enum Level$ {
      LOW((#T) #n), @constant, HIGH((#T) #n);
      @access #T weight;
      Level$(#T p) { #see p; weight = p; }
      Level$() { this((#T) #n); }
      int scale(int p) { #see p; return p - (int) weight; }
      }""";

  private Parameters() {}

  static void addMethod(Draft draft) {
    Dice dice = draft.dice;
    Templates members = new Templates(draft);
    boolean isStatic = dice.oneIn(2);
    String modifiers = isStatic ? "private static " : "private ";
    members.declare("interface Taker$ { int take(#T p, int left); }");
    members.declare(
        modifiers + "int bounce$(long p, int left) { #see p; return take$((#T) p, left); }");
    members.declare(
        modifiers + "int take$(#T p, int left) {\n#see p;\n#see left;\n##return (int) p;\n}",
        members.doubt("p", dice.between(40, 127)),
        members.oneOf(RECURSIONS));
    if (dice.oneIn(3)) {
      members.declare(
          (isStatic && dice.oneIn(2) ? "static " : "")
              + dice.line("{ take$((#T) #n, 1); }\nint early$ = take$((#T) #n, 0);"));
    }
    String calls = CALLS.replace("@owner", isStatic ? "Subject" : "Subject.this");
    draft.repertoire.addStatement(
        isStatic ? ANY : NON_STATIC, (scope, depth) -> uses(members.at(scope), calls));
  }

  /** A nested class, whose members are hidden by their own modifiers or by those of the class. */
  static void addClass(Draft draft) {
    Dice dice = draft.dice;
    Templates members = new Templates(draft);
    members.declare("interface Maker$ { Made$ make(#T p); }\ninterface User$ { void use(#T p); }");
    members.declare((dice.oneIn(4) ? "" : "private ") + dice.fill(MADE, "@access", "private "));
    boolean hasHeir = dice.oneIn(4);
    if (hasHeir) {
      members.declare(HEIR);
    }
    String table = hasHeir ? OF_OBJECTS + OF_HEIRS : OF_OBJECTS;
    draft.repertoire.addStatement(ANY, (scope, depth) -> uses(members.at(scope), table));
  }

  static void addEnum(Draft draft) {
    Dice dice = draft.dice;
    Templates members = new Templates(draft);
    members.declare(
        LEVEL
            .replace("@constant", dice.line(CONSTANTS))
            .replace("@access", dice.line("final\nprivate\nprivate final")));
    String any = "#see Level$.values()[Math.floorMod(#int, 3)]";
    draft.repertoire.addStatement(
        ANY, (scope, depth) -> uses(members.at(scope), any + ".weight;\n" + any + ".scale(#n);"));
    draft.offerCall(
        ANY, members.type, members.named("Level$." + dice.word("LOW MIDDLE HIGH") + ".weight"));
  }

  private static Code uses(Templates here, String table) {
    return here.several(2, 4, () -> Code.statement("{\n#}", here.oneOf(table)));
  }
}
