package io.github.bitfacts.benchmarks;

import io.github.bitfacts.annotations.Bits;
import io.github.bitfacts.annotations.Packed;
import io.github.bitfacts.annotations.Range;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** Generated methods, each beside the shifts and masks that one would write for the same job. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(PackedBenchmark.WORDS)
@Warmup(iterations = 3, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(3)
@State(Scope.Thread)
public class PackedBenchmark {
  static final int WORDS = 1024;

  enum Lane {
    NORTH,
    EAST,
    SOUTH,
    WEST
  }

  private static final Lane[] LANES = Lane.values();

  @Packed
  record Header(
      @Range(from = 0, to = 15) int version,
      boolean urgent,
      Lane lane,
      @Range(from = -128, to = 127) int delta,
      @Bits("xxxx_xx00") int length) {}

  private final int[] words = new int[WORDS];

  @Setup
  public void fillWithValidWords() {
    Random random = new Random(6);
    for (int i = 0; i < WORDS; i++) {
      words[i] = random.nextInt(1 << PackedBenchmark_HeaderBits.BITS) & ~3;
    }
  }

  @Benchmark
  public void readGenerated(Blackhole sink) {
    for (int word : words) {
      sink.consume(PackedBenchmark_HeaderBits.version(word));
      sink.consume(PackedBenchmark_HeaderBits.urgent(word));
      sink.consume(PackedBenchmark_HeaderBits.lane(word));
      sink.consume(PackedBenchmark_HeaderBits.delta(word));
    }
  }

  @Benchmark
  public void readWritten(Blackhole sink) {
    for (int word : words) {
      sink.consume((word >>> 19) & 0xF);
      sink.consume((word & 0x4_0000) != 0);
      sink.consume(LANES[(word >>> 16) & 0x3]);
      sink.consume((word << 16) >> 24);
    }
  }

  /** The bits of a length can spell a value outside its fact, so this accessor has a test. */
  @Benchmark
  public void checkedReadGenerated(Blackhole sink) {
    for (int word : words) {
      sink.consume(PackedBenchmark_HeaderBits.length(word));
    }
  }

  @Benchmark
  public void checkedReadWritten(Blackhole sink) {
    for (int word : words) {
      int length = word & 0xFF;
      if ((length & 0x3) != 0) {
        throw new IllegalArgumentException("bad length: " + length);
      }
      sink.consume(length);
    }
  }

  @Benchmark
  public void withGenerated(Blackhole sink) {
    for (int word : words) {
      sink.consume(PackedBenchmark_HeaderBits.withVersion(word, word & 0xF));
    }
  }

  @Benchmark
  public void withWritten(Blackhole sink) {
    for (int word : words) {
      sink.consume((word & ~0x78_0000) | ((word & 0xF) << 19));
    }
  }

  @Benchmark
  public void packGenerated(Blackhole sink) {
    for (int n : words) {
      sink.consume(PackedBenchmark_HeaderBits.pack(n & 0xF, true, Lane.EAST, (byte) n, n & 0xFC));
    }
  }

  @Benchmark
  @SuppressWarnings("EnumOrdinal") // the layout stores it
  public void packWritten(Blackhole sink) {
    for (int n : words) {
      sink.consume(
          ((n & 0xF) << 19)
              | 0x4_0000
              | (Lane.EAST.ordinal() << 16)
              | (((byte) n & 0xFF) << 8)
              | (n & 0xFC));
    }
  }
}
