package io.github.bitfacts.checker.domain;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValueTest {
  /** HotSpot's range inference, which has no congruences, counts the same sets. */
  @ParameterizedTest
  @CsvSource({"1, 3", "2, 15", "3, 134", "4, 1732"})
  void patternsAndRangesReduceToOneValuePerSet(int width, int sets) {
    Set<Value> ranges = new HashSet<>();
    long min = Widths.minSigned(width);
    for (int signed = 0; signed < 1 << (2 * width); signed++) {
      Value range =
          Value.signedRange(width, min + (signed >> width), min + (signed % (1 << width)));
      for (int unsigned = 0; unsigned < 1 << (2 * width); unsigned++) {
        ranges.add(
            range.meet(Value.unsignedRange(width, unsigned >> width, unsigned % (1 << width))));
      }
    }
    Set<Value> values = new HashSet<>();
    for (KnownBits bits : KnownBitsTest.all(width)) {
      ranges.forEach(range -> values.add(range.meet(Value.ofBits(bits))));
    }
    values.remove(Value.empty(width));
    assertThat(values).hasSize(sets);
  }

  @ParameterizedTest
  @CsvSource({"1, 100", "3, 1000", "8, 5000", "12, 1000", "18, 100"})
  void aMeetOfDeclaredFactsIsExact(int width, int rounds) {
    SplittableRandom random = new SplittableRandom(width);
    long all = Widths.mask(width);
    for (int round = 0; round < rounds; round++) {
      long mask = random.nextLong() & (random.nextBoolean() ? -1 : random.nextLong());
      KnownBits bits = KnownBits.ofMaskAndValue(width, mask, random.nextLong());
      long from = Widths.minSigned(width) + random.nextLong(all / 2 + 1);
      long to = all - random.nextLong(all / 2 + 1);
      long signed = 1 + random.nextLong(Math.min(all + 2, 1L << random.nextInt(11)));
      int unsigned = 1 + random.nextInt(4);
      Value value =
          Value.ofBits(bits)
              .meet(Value.multiples(width, signed, false))
              .meet(Value.signedRange(width, from, Long.MAX_VALUE))
              .meet(Value.multiples(width, unsigned, true))
              .meet(Value.unsignedRange(width, 0, to));
      Oracle oracle = new Oracle(value);
      for (long x = Widths.minSigned(width); x <= Widths.maxSigned(width); x++) {
        long u = x & all;
        if (bits.contains(x) && x >= from && u <= to && x % signed == 0 && u % unsigned == 0) {
          oracle.expect(x);
        } else if (value.contains(x)) {
          assertWithMessage("%s holds %s", value, x).fail();
        }
      }
      assertThat(oracle.fault()).isEmpty();
      assertWithMessage("%s", oracle).that(oracle.isOptimal()).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {32, 64})
  void multiplesOfAnyModulusMeetExactly(int width) {
    Samples samples = new Samples(width, 1);
    for (int round = 0; round < 5000; round++) {
      long m = Math.max(1, samples.edge() & Long.MAX_VALUE);
      long n = Math.max(1, Widths.zeroExtend(width, samples.edge()) >>> 1);
      Value signed = Value.multiples(width, m, false);
      Value unsigned = Value.multiples(width, n, true);
      Value both = signed.meet(unsigned);
      long edge = samples.edge();
      long u = Widths.zeroExtend(width, edge);
      for (long x :
          new long[] {
            edge,
            edge - edge % m,
            Widths.signExtend(width, u - Long.remainderUnsigned(u, n)),
            both.signedMin(),
            both.signedMax()
          }) {
        boolean ofN = Long.remainderUnsigned(Widths.zeroExtend(width, x), n) == 0;
        assertThat(signed.contains(x)).isEqualTo(x % m == 0);
        assertThat(unsigned.contains(x)).isEqualTo(ofN);
        assertThat(both.contains(x)).isEqualTo(x % m == 0 && ofN);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 8, 32, 64})
  void accessorsDescribeTheMembers(int width) {
    Samples samples = new Samples(width, 2);
    for (int round = 0; round < 2000; round++) {
      Sample sample = samples.wild(12);
      Value value = sample.value();
      long[] members = sample.members();
      KnownBits bits = KnownBits.empty(width);
      for (long x : members) {
        bits = bits.union(KnownBits.constant(width, x));
      }
      assertThat(value.bits()).isEqualTo(bits);
      assertThat(value.isConstant()).isEqualTo(members.length == 1);
      checkReading(sample, false, value.signedMin(), value.signedMax());
      checkReading(sample, true, value.unsignedMin(), value.unsignedMax());
      assertThat(value.nonNegativePart().join(value.negativePart())).isEqualTo(value);
    }
  }

  private static void checkReading(Sample sample, boolean unsigned, long min, long max) {
    BigInteger range = BigInteger.ONE.shiftLeft(sample.width());
    List<BigInteger> read =
        LongStream.of(sample.members())
            .mapToObj(x -> unsigned ? BigInteger.valueOf(x).mod(range) : BigInteger.valueOf(x))
            .sorted()
            .toList();
    BigInteger least = read.get(0);
    assertThat(min).isEqualTo(least.longValue());
    assertThat(max).isEqualTo(read.get(read.size() - 1).longValue());
    BigInteger modulus =
        read.stream().map(least::subtract).reduce(BigInteger.ZERO, BigInteger::gcd);
    BigInteger remainder = modulus.signum() == 0 ? least : least.mod(modulus);
    assertThat(sample.value().congruence(unsigned))
        .isEqualTo(new Congruence(modulus.longValue(), remainder.longValue()));
    for (long m : new long[] {1, 2, 3, 4, 5, 6, 8, 12}) {
      assertThat(sample.value().allMultiplesOf(m, unsigned))
          .isEqualTo(read.stream().allMatch(x -> x.mod(BigInteger.valueOf(m)).signum() == 0));
    }
  }

  @Test
  void joinAndMeetReturnAnOperandThatIsTheAnswer() {
    Value small = Value.signedRange(32, -1, 5);
    Value large = Value.signedRange(32, -9, 9);
    assertThat(small.join(large)).isSameInstanceAs(large);
    assertThat(large.join(small)).isSameInstanceAs(large);
    assertThat(small.meet(large)).isSameInstanceAs(small);
    assertThat(large.meet(small)).isSameInstanceAs(small);
    assertThat(small.join(Value.signedRange(32, -1, 5))).isSameInstanceAs(small);
  }

  @Test
  void theUnknownValueHasOneForm() {
    for (int width = 1; width <= Long.SIZE; width++) {
      Value any = Value.any(width);
      assertThat(any.isAny()).isTrue();
      assertThat(Value.multiples(width, 1, true)).isEqualTo(any);
      assertThat(BinaryOp.ADD.apply(any, Value.constant(width, 1))).isEqualTo(any);
      assertThat(any.without(0).isAny()).isFalse();
    }
  }

  @Test
  void emptyGivesEmpty() {
    Value any = Value.any(8);
    Value empty = Value.empty(8);
    for (BinaryOp op : BinaryOp.values()) {
      assertThat(
              Set.copyOf(
                  List.of(
                      op.apply(any, empty),
                      op.apply(empty, any),
                      op.refineLeft(empty, any, any),
                      op.refineLeft(any, any, empty),
                      op.refineRight(any, any, empty))))
          .containsExactly(empty);
    }
    for (UnaryOp op : UnaryOp.values()) {
      assertThat(op.apply(empty)).isEqualTo(empty);
      assertThat(op.refine(empty, any)).isEqualTo(empty);
    }
    assertThat(Conversion.TRUNCATE.apply(empty, 4)).isEqualTo(Value.empty(4));
    assertThat(Comparison.LESS.refineLeft(any, empty)).isEqualTo(empty);
  }

  @Test
  void misuseIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> Value.any(0));
    assertThrows(IllegalArgumentException.class, () -> Value.any(65));
    assertThrows(IllegalArgumentException.class, () -> Value.any(8).join(Value.any(16)));
    assertThrows(IllegalArgumentException.class, () -> Conversion.TRUNCATE.apply(Value.any(8), 9));
    assertThrows(IllegalArgumentException.class, () -> UnaryOp.REVERSE_BYTES.apply(Value.any(7)));
    assertThrows(IllegalStateException.class, () -> Value.empty(8).signedMin());
    assertThrows(IllegalStateException.class, () -> Value.any(8).constant());
  }

  @Test
  void printsItsPieces() {
    Value fours = Value.signedRange(32, 0, 60).meet(Value.multiples(32, 4, false));
    assertThat(fours.join(Value.constant(32, -1)).toString()).isEqualTo("i32{-1, 0..60 step 4}");
    assertThat(Value.ofBits(new KnownBits(8, -1, 5)).toString()).isEqualTo("i8{0..5 ending x0x}");
  }
}
