import io.github.bitfacts.annotations.Bits;

class Sample {
  @Bits("xxx") int low = 7;
  @Bits("xxx") int high = 8; // error: violated
}
