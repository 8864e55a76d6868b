package io.github.bitfacts.checker.differential;

import static io.github.bitfacts.checker.differential.Repertoire.Context.ANY;
import static io.github.bitfacts.checker.term.IntType.INT;

/** Features whose private fields are inferred from what is written to them. */
final class PrivateFields {
  /** Around the {@code #}, the field holds a value that it does not keep. */
  private static final String PASSING_WRITES =
      """
      @f = (#T) (64 + #n); # @f = (#T) #small;
      @f = (#T) (64 + #n); # @f = (#T) #small;
      @f = (#T) (64 + #n); # if (#test) @f = (#T) #small; else @f = (#T) #n;
      @f = (#T) (64 + #n); # if (#test) @f = (#T) #small;
      @f = (#T) (64 + #n); try { # } finally { @f = (#T) #small; }
      @f = (#T) (64 + #n); # peer.count = (#T) #small;
      #T old = @f; @f = (#T) (64 + #n); # @f = old;
      for (int i = 0; i < 2; i++) { @f = (#T) (64 + #n); # @f = (#T) #n; }
      @f += 64; # @f &= 7;
      @f++; # if (@f >= @bound) @f = 0;
      if (++@f == @bound) { # @f = 0; }
      if (--@f < 0) { # @f = @bound; }
      """;

  private static final String COUNTING_WRITES =
      """
      if (++@f == @bound) @f = 0;
      if (@f++ >= @bound) @f = 1;
      if ((@f += 2) == @bound) @f = 0;
      if (@f < @bound) @f++;
      if (@f > 0) @f--; else @f = @bound;
      @f = (#T) ((@f + 1) % @bound);
      @f = (#T) Math.min(@f + (x & 3), @bound);
      @f = (#T) #small;
      @f = peer.count;
      """;

  /** Each may throw, leave, or let some code read the field. */
  private static final String INTERRUPTIONS =
      """
      ;
      x ^= 5;
      x = 12 / (x & 1);
      x %= x & 1;
      x = TABLE[x & 7];
      (new int[1])[x & 1] = 1;
      int[] made = new int[(x & 1) - 1];
      x = absent;
      absent++;
      x = nobody.spare;
      nobody.spare = 1;
      x = none.length;
      for (int each : none) {}
      synchronized (nobody) {}
      switch (absent) { default: }
      switch (word) { default: }
      String cast = (String) (Object) peer;
      x = (int) (Object) peer;
      x = Math.addExact(x | 1, Integer.MAX_VALUE);
      nobody.idle();
      if (#test) throw Subject.STOP;
      if (#test) return;
      look();
      peer.look();
      glance();
      peer.glance();
      #see peer.count;
      peer.count = (#T) #n;
      peer.count++;
      word = "" + peer;
      word += this;
      viewer.getAsInt();
      x = Late$.seen;
      new Late$();
      try (Cell$ closing = peer) {}
      try { x /= x & 1; } catch (ArithmeticException e) { #see peer.count; }
      while (x++ % 3 != 0) { #see peer.count; }
      """;

  private static final String CELL =
      """
      Cell$ peer = this;
      Cell$ nobody;
      Integer absent;
      int[] none;
      String word;
      int spare;
      IntSupplier viewer;
      static Cell$ latest;
      int look() { #see count; return 0; }
      private void glance() { #see count; }
      private void idle() {}
      public String toString() { #see count; return ""; }
      public void close() { #see count; }
      void attempt(int x) {
      latest = this;
      viewer = this::look;
      try { interrupted(x); } catch (RuntimeException e) { #see count; }
      look();
      }""";

  private static final String FIRST_WRITES =
      """
      first = (#T) #n;
      this.first = (#T) #small;
      start();
      start();
      if (#test) first = (#T) #n; else start();
      if (#test) first = (#T) #n;
      if (#test) return; first = (#T) #n;
      for (int i = x & 1; i > 0; i--) first = (#T) #n;
      try { first = (#T) (#n / (x & 1)); } catch (ArithmeticException e) {}
      first += #n;
      first = (#T) ((x & 63) + 1); if (first > #n) throw Subject.STOP;
      first = (#T) (64 + #n); if (#test) throw Subject.STOP; first = (#T) #n;
      first = (#T) (64 + #n); previous = this; x /= x & 1; first = (#T) #n;
      (previous == null ? this : previous).first = (#T) #n;
      """;

  private static final String PLAIN_CONSTRUCTORS =
      """
      Fresh$() {}
      Fresh$() { start(); }
      Fresh$() { this(#n); }
      Fresh$() { this(#n); first = (#T) 127; if (Subject.shared <= 0) throw Subject.STOP; start(); }
      """;

  /** None is a hole, since the field is neither final nor annotated. */
  private static final String EARLY_READS =
      """
      ;
      ;
      ;
      #see this.first;
      look();
      glance();
      show(this);
      show(x > 0 ? this : null);
      Fresh$ alias = this; #see alias.first;
      Fresh$ alias = x > 0 ? this : previous; if (alias != null) { #see alias.first; }
      previous = this;
      previous = this; showPrevious();
      String text = "" + this;
      String text = String.valueOf(this);
      Object[] all = {this}; String text = Arrays.toString(all);
      ((IntSupplier) this::look).getAsInt();
      ((IntSupplier) () -> look()).getAsInt();
      new Inner();
      super.toString();
      new Object() { int seen = look(); };
      """;

  private static final String STATIC_STARTS =
      """
      private static #T first = (#T) #n;
      private static #T first; static { first = (#T) #n; }
      private static #T first; static { start(); }
      private static #T first; static { if (Subject.shared > 0) start(); }
      private static #T first = (#T) (look() + #n);
      private static #T first = (#T) (Global$.first + #n);
      """;

  private static final String EARLY_STATIC_READS =
      """
      ;
      ;
      #see Global$.first;
      look();
      new Global$();
      int seen = Reader$.seen;
      ((IntSupplier) Global$::look).getAsInt();
      String text = "" + new Reader$();
      """;

  private static final String RESIZINGS =
      """
      data = new #T[#small];
      data = new #T[] {1, 2, 3};
      data = Arrays.copyOf(data, Math.min(data.length * 2, 64 + #n));
      data = new #T[Math.min(data.length + 1, 64 + #n)];
      data = peer.data.clone();
      peer.data = new #T[64 + #n];
      replace(new #T[64 + #small]);
      #T[] made = #test ? new #T[64 + #n] : data; data = made;
      #T[][] rows = new #T[#n][#n]; data = rows[0];
      #T[] old = data; data = new #T[#n]; #see old.length;
      data = null; data = new #T[#n];
      data[x & 63] = 1; #see x & 63;
      """;

  private PrivateFields() {}

  /** A field that counts, and that holds other values for a moment. */
  static void addCounter(Draft draft) {
    Dice dice = draft.dice;
    Templates members = new Templates(draft);
    Templates inside = members.reading("x", INT);
    int bound = dice.between(2, 9);
    String field = dice.word("count count count this.count peer.count");
    String passing = PASSING_WRITES.replace("@f", field).replace("@bound", "" + bound);
    String counting = COUNTING_WRITES.replace("@f", field).replace("@bound", "" + bound);
    members.declare("static class Late$ { static int seen = Cell$.latest.look(); }");
    members.declare(
        "static class Cell$ implements AutoCloseable {\n####}",
        members.write("private " + dice.word("static  ") + " #T count" + dice.word("; =1;")),
        members.write(CELL),
        members.member(
            dice.word("private ") + " void interrupted(int x)",
            inside.oneOf(
                passing,
                inside.several(1, 2, () -> inside.write("{\n#}", inside.oneOf(INTERRUPTIONS))))),
        members.member(
            "void advance(int x)",
            inside.several(0, 1, () -> inside.oneOf(counting)),
            inside.doubt("count", dice.oneIn(2) ? bound - dice.below(2) : 63)));
    draft.repertoire.addStatement(
        ANY,
        (scope, depth) ->
            members
                .at(scope)
                .write(
                    """
                    Cell$ one_ = new Cell$();
                    if (#test) one_.peer = new Cell$();
                    for (int i_ = 0; i_ < 12; i_++) {
                    one_.advance(#int);
                    one_.peer.look();
                    if (#test) one_.attempt(#int + i_);
                    one_.peer.attempt(i_);
                    }
                    #see one_.count;"""));
  }

  /** A field that is never 0, unless it is read too early or some path fails to set it. */
  static void addFirstValue(Draft draft) {
    Dice dice = draft.dice;
    Templates members = new Templates(draft);
    Templates inside = members.reading("x", INT);
    int form = dice.below(4);
    Code early = members.write("{\nint x = Subject.shared + 1;\n#}", members.oneOf(EARLY_READS));
    members.declare(
        "static class Base$ { Base$() { "
            + dice.word("look(); ;")
            + " } int look() { return 0; } }");
    members.declare(
        "static class Fresh$ "
            + (dice.oneIn(5) ? "extends " + dice.word("Base$ Random") + " " : "")
            + """
            {
            static Fresh$ previous;
            ####static void showPrevious() { show(previous); }
            int look() { #see first; return 0; }
            private void glance() { #see first; }
            private void start() { first = (#T) #n; }
            static void show(Fresh$ one) { if (one != null) { #see one.first; } }
            public String toString() { #see first; return ""; }
            public void setSeed(long seed) { #see first; }
            public int hashCode() { #see first; return 0; }
            class Inner { Inner() { #see first; } }
            }""",
        form < 2 ? early : Code.nothing(),
        members.write(
            "private #T first" + (form == 0 ? " = (#T) #n;" : form == 1 ? ";\n{ start(); }" : ";")),
        members.member(
            "Fresh$(int x)",
            form == 2 ? inside.oneOf(EARLY_READS) : Code.nothing(),
            inside.oneOf(FIRST_WRITES)),
        members.oneOf(PLAIN_CONSTRUCTORS));
    members.declare(
        """
        static Fresh$ fresh$(int x) {
        try { return (x & 4) == 0 ? new Fresh$(x) : new Fresh$(); }
        catch (RuntimeException e) { Fresh$.showPrevious(); throw e; }
        }""");
    draft.repertoire.addStatement(
        ANY,
        (scope, depth) ->
            members
                .at(scope)
                .write(
                    "Fresh$ one_ = fresh$(#int);\none_.look();\n"
                        + "Fresh$.previous = one_;\n#see one_.first;"));
  }

  static void addFirstStaticValue(Draft draft) {
    Templates members = new Templates(draft);
    members.declare(
        "static class Reader$ { static int seen = Global$.look(); }\n"
            + ("static class Global$ " + (draft.dice.oneIn(6) ? "extends Reader$ " : ""))
            + "{\nstatic {\n#}\n#Global$() { look(); }\n"
            + "static int look() { #see first; return 0; }\n"
            + "private static void start() { first = (#T) #n; }\n}",
        members.oneOf(EARLY_STATIC_READS),
        members.oneOf(STATIC_STARTS));
    draft.repertoire.addStatement(
        ANY,
        (scope, depth) ->
            members
                .at(scope)
                .write("Global$.look();\nif (#test) Global$.start();\n#see Global$.first;"));
  }

  /** An array field, whose length is inferred. */
  static void addLength(Draft draft) {
    Templates members = new Templates(draft);
    Templates inside = members.reading("x", INT);
    members.declare(
        """
        static class Store$ {
        private #T[] data = new #T[#n];
        Store$ peer = this;
        Store$() { if (Subject.shared > 0) replace(new #T[#n]); }
        private Store$(#T[] given) { #see given.length; data = given; }
        @access void replace(#T[] given) { #see given.length; data = given; }
        void look(int x) { #see data.length; #T got = data[x]; #see x; }
        #}"""
            .replace("@access", draft.dice.oneIn(6) ? "" : "private"),
        members.member(
            "void resize(int x)",
            inside.several(1, 2, () -> inside.write("{\n#}", inside.oneOf(RESIZINGS)))));
    draft.repertoire.addStatement(
        ANY,
        (scope, depth) -> {
          Templates here = members.at(scope);
          return here.write(
              """
              Store$ one_ = #test ? new Store$() : new Store$(new #T[#small]);
              if (#test) one_.peer = new Store$();
              #one_.resize(#int);
              one_.peer.look(0);
              one_.look(#small);""",
              here.askTwice("one_.data.length", 30, here.write("one_.resize(#int);")));
        });
  }
}
