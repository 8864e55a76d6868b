package io.github.bitfacts.checker.domain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

/** The inputs of the brute-force tests: every value of a small width, or seeded random ones. */
final class Samples {
  private final SplittableRandom random;
  private final int width;

  Samples(int width, long seed) {
    this.width = width;
    this.random = new SplittableRandom(seed * 64 + width);
  }

  /** Every non-empty canonical value: the least value around each set of integers. */
  static List<Sample> all(int width) {
    Map<Value, Sample> found = new LinkedHashMap<>();
    for (long set = 1; set < 1L << (1 << width); set++) {
      Value value = Value.empty(width);
      for (long rest = set; rest != 0; rest &= rest - 1) {
        value = value.join(Value.constant(width, Long.numberOfTrailingZeros(rest)));
      }
      found.computeIfAbsent(
          value, v -> Sample.of(v, everyInteger(width).filter(v::contains), true));
    }
    return new ArrayList<>(found.values());
  }

  /** The canonical values of one sign. Every binary rule works on these and joins. */
  static List<Sample> allOfOneSign(int width) {
    return all(width).stream().filter(sample -> sample.value().pieces().length == 1).toList();
  }

  static LongStream everyInteger(int width) {
    return LongStream.rangeClosed(Widths.minSigned(width), Widths.maxSigned(width));
  }

  /** Near zero, a limit or a power of two, or anywhere. */
  long edge() {
    long near =
        switch (random.nextInt(6)) {
          case 0 -> 0;
          case 1 -> Widths.minSigned(width);
          case 2 -> 1L << random.nextInt(width);
          case 3 -> -1L << random.nextInt(width);
          case 4 -> random.nextLong() >> random.nextInt(Long.SIZE);
          default -> random.nextLong();
        };
    return Widths.signExtend(width, near + (random.nextBoolean() ? 0 : random.nextInt(-3, 4)));
  }

  /** A fact with all its members, of which there are at most {@code size}; strides to 16. */
  Sample fact(int size) {
    return random.nextInt(3) == 0 ? pattern(size) : progression(size, random.nextInt(1, 17));
  }

  /** Like {@link #fact}, but also constants and strides of any length. */
  Sample wild(int size) {
    return switch (random.nextInt(4)) {
      case 0 -> progression(1, 1);
      case 1 -> progression(size, Math.max(1, edge() & Widths.maxSigned(width)));
      default -> fact(size);
    };
  }

  /** Terms around an edge value, which wrap around it if it is a limit; some with a pattern too. */
  Sample progression(int size, long stride) {
    long half = Widths.maxSigned(width);
    int count = 1 + (int) Math.min(random.nextInt(size), half / stride);
    long start = edge() - random.nextInt(count) * stride;
    long[] terms =
        LongStream.range(0, count).map(i -> Widths.signExtend(width, start + i * stride)).toArray();
    Value hull = Value.empty(width);
    for (long term : terms) {
      hull = hull.join(Value.constant(width, term));
    }
    long mask = random.nextInt(3) == 0 ? sparse() : 0;
    long member = terms[random.nextInt(count)];
    Value value = hull.meet(Value.ofBits(KnownBits.ofMaskAndValue(width, mask, member)));
    return Sample.of(value, LongStream.of(terms).filter(x -> ((x ^ member) & mask) == 0), true);
  }

  /** A pattern with free bits anywhere, sometimes cut to a range and to multiples. */
  private Sample pattern(int size) {
    long free = 0;
    int reach = random.nextBoolean() ? width : 1 + random.nextInt(width);
    for (int i = random.nextInt(32 - Integer.numberOfLeadingZeros(size)); i > 0; i--) {
      free |= 1L << random.nextInt(reach);
    }
    long fixed = edge() & ~free;
    long[] all = new long[1 << Long.bitCount(free)];
    long subset = 0;
    for (int i = 0; i < all.length; i++, subset = (subset - free) & free) {
      all[i] = Widths.signExtend(width, fixed | subset);
    }
    long from = random.nextInt(3) == 0 ? all[random.nextInt(all.length)] : Long.MIN_VALUE;
    long to = random.nextInt(3) == 0 ? all[random.nextInt(all.length)] : Long.MAX_VALUE;
    int modulus = random.nextInt(4) == 0 ? random.nextInt(1, 17) : 1;
    Sample sample =
        Sample.of(
            Value.ofBits(KnownBits.ofMaskAndValue(width, ~free, fixed))
                .meet(Value.signedRange(width, from, to))
                .meet(Value.multiples(width, modulus, false)),
            LongStream.of(all).filter(x -> from <= x && x <= to && x % modulus == 0),
            true);
    return sample.members().length > 0 ? sample : pattern(size);
  }

  /** A fact too large to list, with a few of its members. Its stride may be past every budget. */
  Sample large() {
    long member = edge();
    long from = Math.min(member, random.nextBoolean() ? edge() : Widths.minSigned(width));
    long to = Math.max(member, random.nextBoolean() ? edge() : Widths.maxSigned(width));
    long mask = random.nextBoolean() ? 0 : random.nextBoolean() ? sparse() : random.nextLong();
    long modulus =
        switch (random.nextInt(4)) {
          case 0 -> 1;
          case 1 -> random.nextInt(1, 100);
          case 2 -> random.nextInt(1, 20_000);
          default -> Math.max(1, edge() & Widths.maxSigned(width));
        };
    long residue = Math.floorMod(member, modulus);
    long firstNegative =
        Widths.minSigned(width)
            + Math.floorMod(residue - Math.floorMod(Widths.minSigned(width), modulus), modulus);
    Value congruent =
        new Value(
            width,
            Reduction.reduce(residue, Widths.maxSigned(width), modulus, 0, 0),
            Reduction.reduce(firstNegative, -1, modulus, 0, 0));
    Value value =
        congruent
            .meet(Value.ofBits(KnownBits.ofMaskAndValue(width, mask, member)))
            .meet(Value.signedRange(width, from, to));
    LongStream near =
        LongStream.concat(
                LongStream.of(from, to, member, 0),
                LongStream.generate(this::edge).limit(4).map(x -> (x & ~mask) | (member & mask)))
            .map(x -> x - Math.floorMod(x, modulus) + residue)
            .flatMap(x -> LongStream.of(x - modulus, x, x + modulus));
    return Sample.of(
        value,
        near.filter(x -> from <= x && x <= to && Math.floorMod(x, modulus) == residue)
            .filter(x -> ((x ^ member) & mask & Widths.mask(width)) == 0),
        false);
  }

  /** A set that a test might require of a result near {@code x}. */
  Value around(long x) {
    return switch (random.nextInt(7)) {
      case 0 -> Value.constant(width, x);
      case 1 -> Value.signedRange(width, x, Long.MAX_VALUE);
      case 2 -> Value.signedRange(width, Long.MIN_VALUE, x);
      case 3 -> Value.unsignedRange(width, 0, Widths.zeroExtend(width, x));
      case 4 -> Value.any(width).without(x);
      case 5 -> Value.ofBits(KnownBits.ofMaskAndValue(width, sparse(), x));
      default -> Value.constant(width, x).join(wild(8).value());
    };
  }

  long pick(Sample sample) {
    return sample.members()[random.nextInt(sample.members().length)];
  }

  private long sparse() {
    int reach = random.nextBoolean() ? width : Math.min(width, 12);
    long first = 1L << random.nextInt(reach);
    return first | 1L << random.nextInt(reach);
  }
}
