package io.github.bitfacts.checker.differential;

import static io.github.bitfacts.checker.differential.Repertoire.Context.NON_STATIC;

/**
 * Values that are related to each other, and claims about their differences that are right or a
 * step off. A revealed value shows nothing of a relation, so only those claims test it.
 */
final class Relations {
  private static final int MAX_ROUNDS = 40;

  private static final String START =
      """
      int[] a_ = new int[#int & 31];
      String s_ = "x,".repeat(a_.length / 2);
      Integer p_ = null, q_ = p_;
      limit$ = #int & 31;
      int n_ = @n, w_ = #int & 7, i_ = @first, k_ = @first, left_ = n_, fuel_ = 0;
      """;

  private static final String LOOPS =
      """
      for (; i_ < @limit; i_++) { # }
      for (; i_ < @limit; i_++) { # }
      for (; i_ <= @limit; i_++) { # }
      for (; i_ < @limit; i_ += 2) { # }
      for (; i_ + 4 <= @limit; i_ += 4) { # }
      for (; @limit - i_ >= 3; i_ += 3) { # }
      for (; i_ != @limit; i_++) { # }
      for (; i_ < left_; i_++, left_--) { # }
      for (; left_ > 0; left_--) { # }
      do { # } while (++i_ < @limit);
      for (int e_ : a_) { # }
      while (i_ < left_) { # int m_ = @middle; if (#test) i_ = m_ + 1; else left_ = m_; }
      for (int at_; (at_ = s_.indexOf(',', i_)) >= 0; i_ = at_ + 1) { # }
      for (; (n_ >>> (31 - i_)) == 0; i_++) { # }
      for (; (w_ << (31 - i_)) == 0; i_++) { # }
      """;

  private static final String UPDATES =
      """
      k_++;
      k_ += 2;
      k_ += w_;
      k_ += w_;
      k_ -= w_;
      k_ = i_;
      k_ *= k_;
      { p_ = i_ & 7; q_ = 20; }
      { p_ = q_; q_ = #test ? null : (Integer) i_; }
      k_ += Integer.MAX_VALUE;
      if (#test) k_++;
      if (#test) k_++;
      if (#test) k_ += 2; else k_++;
      if (#test) i_++;
      if (#test) k_ = 0;
      if (#test) break;
      if (#test) w_++;
      if (#test) a_ = new int[#int & 3];
      if (#test) s_ = "";
      if (#test) limit$--;
      if (#test) shrink$();
      { int t_ = #int & 63; k_ = Math.min(k_, t_); left_ = Math.max(left_, t_); }
      { int t_ = Math.min(left_, #int & 7); k_ += t_; left_ -= t_; }
      { int t_ = #int & 3; k_ += t_; left_ -= t_; }
      for (int j_ = 0; j_ < w_ && j_ < 8; j_++) k_++;
      for (int j_ = 0; j_ < 3 && k_ < i_; j_++) k_++;
      for (int j_ = 0; j_ < 3 && i_ < n_ - 1; j_++) i_++;
      """;

  private static final String DIFFERENCES =
      """
      (long) @limit - i_
      (long) @limit - i_
      (long) @limit - k_
      (long) i_ - k_
      (long) i_ - k_
      (long) left_ - i_
      (long) n_ - left_
      (long) n_ - left_ - k_
      2L * i_ - k_
      (long) w_ * i_ - k_
      w_ * i_ - k_
      w_ * n_ - k_
      n_ / (w_ + 1) * (w_ + 1) - i_
      100L * k_ / (i_ + 1L) - 100
      (long) left_ - k_
      31 - i_
      k_
      """;

  private static final String FLOAT_TESTS =
      """
      x_ < n_
      x_ <= n_
      x_ > n_
      x_ >= n_
      !(x_ < n_)
      !(x_ <= n_)
      !(x_ > n_)
      !(x_ >= n_)
      """;

  private static final String BETWEEN_READS =
      """
      {}
      {}
      a_ = b_;
      a_ = null;
      i_++;
      b_[0] = 1;
      if (#test) a_ = new int[0];
      """;

  private final Draft draft;
  private final Dice dice;
  private final Templates here;

  private Relations(Draft draft, Templates here) {
    this.draft = draft;
    this.dice = draft.dice;
    this.here = here;
  }

  static void add(Draft draft) {
    Templates members = new Templates(draft);
    members.declare("int limit$;\nvoid shrink$() { limit$ /= 2; }");
    draft.repertoire.addStatement(
        NON_STATIC,
        (scope, depth) -> {
          Relations relations = new Relations(draft, members.at(scope.inLoop(MAX_ROUNDS)));
          return switch (draft.dice.below(6)) {
            case 0 -> relations.floatAgainstInteger();
            case 1 -> scope.mayTry() ? relations.secondRead() : relations.loop();
            default -> relations.loop();
          };
        });
  }

  private Code loop() {
    String limit = dice.word("n_ n_ a_.length s_.length() limit$");
    String size = dice.word("#int&31 #int&31 #int%32 #int&0x7FFFFFFF #int");
    String start = dice.fill(START.replace("@n", size), "@first", "0 0 0 0 0 0 1 -1 w_");
    String loop =
        dice.fill(dice.line(LOOPS), "@middle", "(i_+left_)>>>1 i_+(left_-i_)/2 (i_+left_)/2")
            .replace("@limit", limit)
            .replace("{ # ", "{\nif (++fuel_ > " + MAX_ROUNDS + ") break;\n###\n");
    return here.write(
        "{\n" + start + loop + "\n##}",
        claimAbout(limit),
        here.several(1, 2, () -> here.oneOf(UPDATES)),
        claimAbout(limit),
        claimAbout(limit),
        claimAbout(limit));
  }

  private Code claimAbout(String limit) {
    return dice.oneIn(3) ? Code.nothing() : claim(dice.line(DIFFERENCES).replace("@limit", limit));
  }

  private Code floatAgainstInteger() {
    return here.write(
        "{\nint n_ = %s + #int %% 4;\n%s x_ = %s;\nif (%s) {\n#}\n}"
            .formatted(
                dice.word("0 0 16777216 -16777219 2147483644 -2147483645"),
                dice.word("float float double"),
                dice.word("n_ n_ n_+0.5f n_-0.5f n_*1.5f Math.nextUp((float)n_) n_*0f/0f"),
                dice.line(FLOAT_TESTS)),
        claim(dice.oneIn(2) ? "(long) n_ - (int) x_" : "(int) x_ - (long) n_"));
  }

  private Code secondRead() {
    return here.write(
        """
        {
        int[] a_ = new int[2], b_ = new int[1];
        int i_ = 1, x_ = a_[i_] & 1;
        #try { x_ = 5; x_ = a_[i_] & 1; } catch (RuntimeException e_) {}
        #see x_;
        }""",
        here.oneOf(BETWEEN_READS));
  }

  private Code claim(String difference) {
    String fact = dice.word("from=0 from=0 from=0 from=1 from=-1 to=0 to=2");
    return draft.isDoubtful()
        ? here.write("@Range(%s) long %s = %s;".formatted(fact, dice.name("v"), difference))
        : Code.nothing();
  }
}
