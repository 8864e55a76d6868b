import io.github.bitfacts.annotations.Bits;

/** Processors are not shown the annotations of locals, so here they see only Lombok's. */
@lombok.Getter
class Sample {
  private int word;

  void split() {
    @Bits("xxx") int low = getWord() & 7;
    @Bits("xxx") int high = getWord() >> 29; // error: unproven
  }
}
