import io.github.bitfacts.annotations.Bits;

class Sample {
  @Bits("xxx") int low(int word) {
    @Bits("xxx") int high = word >> 29; // error: unproven
    return word & 7;
  }
}
