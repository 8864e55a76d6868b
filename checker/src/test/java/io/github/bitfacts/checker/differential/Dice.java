package io.github.bitfacts.checker.differential;

import io.github.bitfacts.checker.term.IntType;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The random choices of one program. */
final class Dice {
  private final SplittableRandom random;
  private final List<Long> landmarks = new ArrayList<>(List.of(0L));
  private int names;

  Dice(long seed) {
    this.random = new SplittableRandom(seed);
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  int between(int least, int greatest) {
    return random.nextInt(least, greatest + 1);
  }

  boolean oneIn(int count) {
    return below(count) == 0;
  }

  <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  /** One of the choices that spaces separate. */
  String word(String choices) {
    return pick(List.of(choices.split(" ", -1)));
  }

  String line(String choices) {
    return pick(choices.lines().toList());
  }

  /** Puts one of the words, chosen anew each time, wherever the text has the mark. */
  String fill(String text, String mark, String words) {
    return Pattern.compile(mark + "\\b")
        .matcher(text)
        .replaceAll(found -> Matcher.quoteReplacement(word(words)));
  }

  IntType type() {
    return oneIn(2) ? IntType.INT : pick(List.of(IntType.values()));
  }

  String name(String prefix) {
    return prefix + names++;
  }

  /** Makes constants near this value likely, so that tests against them can go either way. */
  void favour(long value) {
    landmarks.add(value);
  }

  /** A value of the type: small, near a limit or a power of two, a mask, or now and then any. */
  long value(IntType type) {
    long value =
        switch (below(12)) {
          case 0, 1, 2 -> pick(landmarks) + between(-1, 1);
          case 3 -> oneIn(2) ? type.min() + below(3) : type.max() - below(3);
          case 4 -> (1L << below(type.width())) + between(-1, 1);
          case 5 -> (oneIn(2) ? -1L : 0xFFL) << below(oneIn(2) ? 5 : type.width());
          case 6 -> oneIn(3) ? random.nextLong() : between(-300, 300);
          case 7 -> (1L << between(1, 8)) - 1;
          default -> between(-3, 12);
        };
    return Variable.wrap(value, type);
  }
}
