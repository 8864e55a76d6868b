package io.github.bitfacts.checker.differential;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;

/** Members that are the same in every class that uses them. */
final class Fixtures {
  /** A declaration that a class gets only if its code, or a later fixture, has the word. */
  private record Fixture(String word, String declaration) {}

  private static final List<Fixture> ALL =
      List.of(
          new Fixture("STOP", "static final RuntimeException STOP = new IllegalStateException();"),
          new Fixture("shared", "static int shared;"),
          new Fixture("plain", "int plain;"),
          new Fixture("wide", "long wide;"),
          new Fixture("tiny", "byte tiny;"),
          new Fixture("racy", "volatile short racy;"),
          new Fixture("nibble", "@Range(from = 0, to = 15) int nibble;"),
          new Fixture("aligned", "@Bits(\"...00\") int aligned;"),
          new Fixture("fixed", "private final int fixed = (shared & 7) - 2;"),
          new Fixture("cells", "private final int[] cells = {3, 4};"),
          new Fixture("nibbles", "final @Range(from = 0, to = 15) int[] nibbles = new int[2];"),
          new Fixture("other", "Subject other = this;"),
          new Fixture(
              "poke", "int poke(int v) { plain += v; shared ^= v; tiny--; return 12 / (v & 3); }"),
          new Fixture("resource", "public void close() { plain = -77; wide++; }"),
          new Fixture("Holder", "record Holder<T>(T value) {}"),
          new Fixture(
              "Pair", "record Pair<A, B>(A left, B right) { public B right() { return right; } }"),
          new Fixture(
              "Slot",
              "static class Slot<T> { T length; Slot(T v) { length = v; }"
                  + " T get() { return length; } private T hidden() { return length; } }"),
          new Fixture("same(", "private static <T> T same(T v) { return v; }"),
          new Fixture(
              "ordered", "static <T extends Object & Comparable<T>> T ordered(T v) { return v; }"));

  private Fixtures() {}

  static List<Code> usedBy(String text) {
    StringBuilder code = new StringBuilder(text);
    List<Code> used = new ArrayList<>();
    for (Fixture fixture : Lists.reverse(ALL)) {
      if (code.indexOf(fixture.word()) >= 0) {
        used.add(0, Code.statement(fixture.declaration()));
        code.append(fixture.declaration());
      }
    }
    return used;
  }
}
