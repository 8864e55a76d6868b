package io.github.bitfacts.checker.differential;

import static io.github.bitfacts.checker.differential.Repertoire.Context.ANY;

import java.util.stream.Stream;

/** Local and private arrays, whose elements are inferred from all that can write them. */
final class TrackedArrays {
  /** Every array has two elements or more, and few hold a 0. */
  private static final String ORIGINS =
      """
      new #T[] {(#T) #n, (#T) #n}
      new #T[] {(#T) #small, (#T) #n}
      new #T[] {(#T) #n, (#T) #small, (#T) #n}
      new #T[2]
      make$(#small)
      """;

  private static final String FILLINGS =
      """
      Arrays.fill(two_, (#T) #small);
      Arrays.fill(two_, 1, 3, (#T) #small);
      for (int i_ = 0; i_ < two_.length; i_++) two_[i_] = (#T) (i_ + #n);
      for (int i_ = 1; i_ < two_.length; i_++) two_[i_] = (#T) #n;
      for (int i_ = 0; i_ < two_.length; i_++) two_[i_] += #n;
      for (int i_ = 0; i_ < two_.length; i_++) two_[i_] = (#T) (two_[2 - i_] + #n);
      for (int i_ = 0; i_ < two_.length; i_++) { if (#test) continue; two_[i_] = (#T) #n; }
      for (int i_ = 0; i_ < 3; i_++) two_[i_] = (#T) #small;
      """;

  /** Some values are above all that an array starts with. */
  private static final String STEPS =
      """
      @a[#int & 1] = (#T) #small;
      @a[#int & 1] = (#T) (64 + #n);
      @a[0]++;
      @a[1] += @a[0] & 64;
      @a[0] = @a[1];
      @a = @a;
      @a = #test ? @a : @a;
      @a = @origin;
      @a = switch (#int & 1) { case 0 -> @a; default -> { yield @a; } };
      #T[] alias_ = @a; alias_[0] = (#T) (64 + #n);
      #T[] alias_ = @a; alias_[1] = (#T) (64 + #n);
      var alias_ = #test ? @a : @a; alias_[1] = (#T) (64 + #n);
      #T[] alias_; (alias_ = @a)[0] = (#T) (64 + #n);
      #T[] alias_; @a = alias_ = @a; alias_[1] = (#T) (64 + #n);
      (#test ? @a : @a)[0] = (#T) (64 + #n);
      rows_[#int & 1] = @a;
      @a = rows_[#int & 1];
      for (#T[] row_ : rows_) row_[0] = (#T) (64 + #n);
      #T[][] more_ = {@a, @a}; more_[1][0] = (#T) (64 + #n);
      rows_.clone()[0][1] = (#T) (64 + #n);
      Arrays.copyOf(rows_, 1)[0][1] = (#T) (64 + #n);
      Arrays.fill(rows_, @a);
      System.arraycopy(new #T[][] {@a}, 0, rows_, 0, 1);
      #T[][] more_ = new #T[1][]; System.arraycopy(rows_, 0, more_, 0, 1); more_[0][0] = (#T) 99;
      Arrays.fill(@a, (#T) (64 + #n));
      Arrays.sort(@a);
      @a = Arrays.copyOf(@a, 4);
      @a = Arrays.copyOf(@a, @a.length);
      @a = Arrays.copyOfRange(@a, 1, 3);
      @a = @a.clone();
      System.arraycopy(@a, 0, @a, 1, 1);
      put$(@a, 64 + #n);
      pass$(@a)[0] = (#T) (64 + #n);
      @a = pass$(@a);
      #see first$(@a);
      Objects.requireNonNull(@a)[0] = (#T) (64 + #n);
      #T[] alias_ = @a; Runnable later_ = () -> alias_[0] = (#T) (64 + #n); later_.run();
      int at_ = #int & 3; #T[] alias_ = @a; if (at_ < 2 || #test) { #see alias_[at_]; #see at_; }
      """;

  private static final String ESCAPES =
      """
      Object lost_ = @a; ((#T[]) lost_)[0] = (#T) 127;
      if ((Object) @a instanceof #T[] found_) found_[0] = (#T) 127;
      open$ = @a; spoil$();
      List.of(@a).get(0)[0] = (#T) 127;
      same(@a)[0] = (#T) 127;
      new Holder<>(@a).value()[0] = (#T) 127;
      new Wrapped$(@a).array()[0] = (#T) 127;
      gather$(@a);
      Object[] lost_ = rows_; lost_[0] = new #T[] {(#T) 127, (#T) 127};
      Arrays.asList(rows_).set(0, new #T[] {(#T) 127, (#T) 127});
      Consumer<#T[]> writer_ = given_ -> given_[0] = (#T) 127; writer_.accept(@a);
      ObjIntConsumer<#T[]> writer_ = Subject::put$; writer_.accept(@a, 127);
      Supplier<#T[]> reader_ = () -> kept$; reader_.get()[0] = (#T) 127;
      """;

  /** The fact admits what an array starts with, but not all that a later step writes. */
  private static final String HANDOVERS =
      """
      @fact #T[] held_ = @a; # #see held_[0]; #see held_[1];
      @fact #T[] held_ = @a; held_[0] = (#T) 62; # #see held_[1];
      @fact #T[] held_ = @a.clone(); # held_[1] = (#T) 63; #see held_[0];
      @fact #T[] held_ = {1, 2}; #T[] free_ = held_; free_[0] = (#T) (#small + #n); # #see held_[0];
      @fact #T[] held_ = {1, 2}; #T[] free_ = held_; @a = free_; # #see held_[0]; #see held_[1];
      hold$(@a); # #see held$[0]; held$[1] = (#T) 63;
      """;

  private static final String FACT = "@Range(from = 0, to = 63)";

  private final Draft draft;
  private final Dice dice;
  private final Templates members;

  private TrackedArrays(Draft draft) {
    this.draft = draft;
    this.dice = draft.dice;
    this.members = new Templates(draft);
  }

  static void add(Draft draft) {
    new TrackedArrays(draft).offer();
  }

  private void offer() {
    String declarations =
        """
        private static #T[] kept$ = {(#T) #n, (#T) #n};
        static #T[] open$;
        static @fact #T[] held$;
        record Wrapped$(#T[] array) {}
        private static #T[] make$(int p) { #T[] made = {(#T) p, (#T) #n}; return made; }
        @access static void put$(#T[] array, int p) { array[0] = (#T) p; }
        @access static #T[] pass$(#T[] array) { return array; }
        @access static #T first$(#T[] array) { #see array[0]; return array[1]; }
        private static void gather$(#T... array) { array[0] = (#T) 127; }
        static void spoil$() { open$[0] = (#T) 127; }
        static void hold$(@fact #T[] array) { held$ = array; }
        """;
    dice.fill(declarations, "@access", "private private private ")
        .replace("@fact", FACT)
        .lines()
        .forEach(members::declare);
    draft.repertoire.addStatement(ANY, (scope, depth) -> use(members.at(scope)));
  }

  private Code use(Templates here) {
    return here.write(
        ("#T[] one_ = " + dice.line(ORIGINS) + ";\n#T[] two_ = new #T[3];\n#")
            + ("#T[][] rows_ = {" + dice.line(ORIGINS) + ", {(#T) #n, (#T) #n}};\n###"),
        here.oneOf(FILLINGS),
        here.several(1, 4, () -> step(here)),
        draft.isDoubtful() && dice.oneIn(3)
            ? here.write(withArrays(dice.line(HANDOVERS)).replace("@fact", FACT), step(here))
            : Code.nothing(),
        Code.sequence(
            Stream.of("one_", "two_", "kept$", "rows_[0]")
                .map(array -> here.write("for (#T each_ : " + array + ") { #see each_; }"))
                .toList()));
  }

  private Code step(Templates here) {
    if (dice.oneIn(8)) {
      return here.askTwice(withArrays("@a[0]"), 30, step(here));
    }
    String template = dice.line(dice.oneIn(6) ? ESCAPES : STEPS);
    return here.write("{ " + withArrays(template).replace("@origin", dice.line(ORIGINS)) + " }");
  }

  private String withArrays(String template) {
    return dice.fill(template, "@a", "one_ one_ two_ two_ kept$ rows_[0]");
  }
}
