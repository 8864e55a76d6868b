package io.github.bitfacts.checker.domain;

import java.util.ArrayList;
import java.util.List;

/**
 * A requirement on an integer, exactly as it was written.
 *
 * <p>A {@link Value} may hold more than it should, which is safe for what we assume and unsafe for
 * what we demand. So a fact is assumed through {@link #value()}, and demanded through {@link
 * #isProvedBy}.
 */
public sealed interface Fact {
  /** Whether the fact is true of {@code x}, which is sign-extended from the width. */
  boolean holdsFor(long x);

  /** A set that holds every integer of which the fact is true. */
  Value value();

  /** Whether the fact is certain to hold for every member of {@code found}. */
  boolean isProvedBy(Value found);

  /** Whether the fact is certain to hold for no member of {@code found}. */
  default boolean excludes(Value found) {
    return value().meet(found).isEmpty();
  }

  /** The facts that together make up this one; none is an {@link All}. */
  default List<Fact> clauses() {
    return List.of(this);
  }

  /** Whether this clause reads its integer as unsigned. */
  default boolean unsigned() {
    return false;
  }

  <R> R accept(Visitor<R> visitor);

  /** Code that must understand every kind of fact. */
  interface Visitor<R> {
    R visitPattern(Pattern pattern);

    R visitBounds(Bounds bounds);

    R visitMultiple(Multiple multiple);

    R visitAll(All all);

    R visitOneOf(OneOf oneOf);
  }

  /** Some bits are fixed. */
  record Pattern(KnownBits bits) implements Fact {

    @Override
    public boolean holdsFor(long x) {
      return bits.contains(x);
    }

    @Override
    public Value value() {
      return Value.ofBits(bits);
    }

    @Override
    public boolean isProvedBy(Value found) {
      return found.isEmpty() || brokenBits(found) == 0;
    }

    /** The bits of {@code found} that can differ from the pattern. */
    public long brokenBits(Value found) {
      KnownBits actual = found.bits();
      return (actual.canBeOne() & bits.knownZeros()) | (actual.canBeZero() & bits.knownOnes());
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitPattern(this);
    }
  }

  /** Inclusive limits; unsigned ones are zero-extended. */
  record Bounds(@BitWidth int width, long from, long to, boolean unsigned) implements Fact {
    @Override
    public boolean holdsFor(long x) {
      long read = unsigned ? Widths.zeroExtend(width, x) : x;
      return inOrder(from, read) && inOrder(read, to);
    }

    @Override
    public Value value() {
      return unsigned ? Value.unsignedRange(width, from, to) : Value.signedRange(width, from, to);
    }

    @Override
    public boolean isProvedBy(Value found) {
      return found.isEmpty() || !(canBeBelow(found) || canBeAbove(found));
    }

    public boolean canBeBelow(Value found) {
      return !inOrder(from, found.min(unsigned));
    }

    public boolean canBeAbove(Value found) {
      return !inOrder(found.max(unsigned), to);
    }

    private boolean inOrder(long low, long high) {
      return unsigned ? Long.compareUnsigned(low, high) <= 0 : low <= high;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitBounds(this);
    }
  }

  /** Divisible by a positive modulus, which may be too large for the width: then only 0 is. */
  record Multiple(@BitWidth int width, long modulus, boolean unsigned) implements Fact {
    @Override
    public boolean holdsFor(long x) {
      return unsigned
          ? Long.remainderUnsigned(Widths.zeroExtend(width, x), modulus) == 0
          : x % modulus == 0;
    }

    @Override
    public Value value() {
      return Value.multiples(width, modulus, unsigned);
    }

    @Override
    public boolean isProvedBy(Value found) {
      return found.isEmpty() || found.allMultiplesOf(modulus, unsigned);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitMultiple(this);
    }
  }

  /** Every part holds. With no parts, any integer fits. */
  record All(@BitWidth int width, List<Fact> parts) implements Fact {
    public All {
      parts = List.copyOf(parts);
    }

    @Override
    public boolean holdsFor(long x) {
      for (Fact part : parts) {
        if (!part.holdsFor(x)) {
          return false;
        }
      }
      return true;
    }

    @Override
    public Value value() {
      Value common = Value.any(width);
      for (Fact part : parts) {
        common = common.meet(part.value());
      }
      return common;
    }

    @Override
    public boolean isProvedBy(Value found) {
      for (Fact part : parts) {
        if (!part.isProvedBy(found)) {
          return false;
        }
      }
      return true;
    }

    @Override
    public List<Fact> clauses() {
      List<Fact> clauses = new ArrayList<>();
      for (Fact part : parts) {
        clauses.addAll(part.clauses());
      }
      return clauses;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitAll(this);
    }
  }

  /** At least one choice holds: a parameter that inherits from several parents. */
  record OneOf(@BitWidth int width, List<Fact> choices) implements Fact {
    public OneOf {
      choices = List.copyOf(choices);
    }

    @Override
    public boolean holdsFor(long x) {
      return choices.stream().anyMatch(choice -> choice.holdsFor(x));
    }

    @Override
    public Value value() {
      return choices.stream().map(Fact::value).reduce(Value.empty(width), Value::join);
    }

    @Override
    public boolean isProvedBy(Value found) {
      return choices.stream().anyMatch(choice -> choice.isProvedBy(found));
    }

    @Override
    public boolean excludes(Value found) {
      return choices.stream().allMatch(choice -> choice.excludes(found));
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitOneOf(this);
    }
  }
}
