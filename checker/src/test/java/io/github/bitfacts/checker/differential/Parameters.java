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
      """;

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
              + dice.word("{take$((#T)#n,1);} int~early$=take$((#T)#n,0);").replace('~', ' '));
    }
    String calls = CALLS.replace("@owner", isStatic ? "Subject" : "Subject.this");
    draft.repertoire.addStatement(
        isStatic ? ANY : NON_STATIC, (scope, depth) -> uses(members.at(scope), calls));
  }

  /** A nested class, whose members are hidden by their own modifiers or by those of the class. */
  static void addClass(Draft draft) {
    Dice dice = draft.dice;
    Templates members = new Templates(draft);
    String access = dice.word("private ");
    members.declare("interface Maker$ { Made$ make(#T p); }\ninterface User$ { void use(#T p); }");
    members.declare(
        (dice.oneIn(4) ? "" : "private ")
            + "static class Made$ implements IntUnaryOperator {\n######}",
        members.write(access + dice.word(" ~final").replace('~', ' ') + " #T kept;"),
        members.write(access + " Made$(#T p) { #see p; kept = p; }"),
        members.write(access + " Made$() { this((#T) #n); }"),
        members.write(access + " void use(#T p) { #see p; #see kept; }"),
        members.write(
            access
                + " void gather(#T p, int... more) { #see p; #see more.length; for (int each : more) { #see each; } }"),
        members.write("public int applyAsInt(int p) { #see p; return p; }"));
    String uses = OF_OBJECTS;
    if (dice.oneIn(4)) {
      members.declare(
          "private static class Heir$ extends Made$ {\nHeir$(int p) { super((#T) (p + #n)); }\n"
              + "public int applyAsInt(int p) { #see p; return super.applyAsInt(p + #n); }\n}");
      uses += "new Heir$(#small).applyAsInt(#small);\n((Made$) new Heir$(#n)).applyAsInt(#n);\n";
    }
    String all = uses;
    draft.repertoire.addStatement(ANY, (scope, depth) -> uses(members.at(scope), all));
  }

  static void addEnum(Draft draft) {
    Dice dice = draft.dice;
    Templates members = new Templates(draft);
    String constant = dice.word("((#T)#n) ((#T)#n){} ((#T)#n){int~scale(int~p){return~p+#n;}} ()");
    members.declare(
        ("enum Level$ {\nLOW((#T) #n), MIDDLE" + constant.replace('~', ' ') + ", HIGH((#T) #n);\n")
            + dice.word("final private~final private").replace('~', ' ')
            + " #T weight;\nLevel$(#T p) { #see p; weight = p; }\nLevel$() { this((#T) #n); }\n"
            + "int scale(int p) { #see p; return p - (int) weight; }\n}");
    for (String use : new String[] {".weight", ".scale(#n)"}) {
      draft.repertoire.addStatement(
          ANY,
          (scope, depth) ->
              members.at(scope).write("#see Level$.values()[Math.floorMod(#int, 3)]" + use + ";"));
    }
    draft.offerCall(
        ANY, members.type, members.named("Level$." + dice.word("LOW MIDDLE HIGH") + ".weight"));
  }

  private static Code uses(Templates here, String table) {
    return here.several(2, 4, () -> Code.statement("{\n#}", here.oneOf(table)));
  }
}
