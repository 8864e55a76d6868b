import io.github.bitfacts.annotations.Bits;
import io.github.bitfacts.annotations.Packed;
import io.github.bitfacts.annotations.Range;

/** Uses the dataflow, the solver and the generator. */
final class Sample {
  @Packed
  record Header(@Range(from = 0, to = 15) int version, boolean urgent) {}

  static @Bits("xxxx") int version(int word) {
    Sample_HeaderBits.pack(word & 31, true); // error: unproven
    return Sample_HeaderBits.version(Sample_HeaderBits.pack(word & 15, true));
  }

  static @Range(from = 0, to = 0) int lowestBitIsAlone(int x) {
    int lowest = x & -x;
    @Bits("...1") int odd = x << 1; // error: violated
    return lowest & (lowest - 1);
  }
}
