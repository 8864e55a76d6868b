import io.github.bitfacts.annotations.Range;

/** Arena with three classic slips. It must not compile. */
final class BrokenArena {
  static final int MAX_SIZE = 1 << 30;

  @Range(from = 0, to = MAX_SIZE, multipleOf = 8)
  @interface Aligned {}

  private @Aligned int top;

  /** The mask should be ~7. */
  static @Aligned int alignUp(@Range(from = 0, to = MAX_SIZE) int size) {
    return (size + 7) & ~8; // error: unproven
  }

  /** The sum can wrap to a negative number, which passes the test. */
  void allocate(@Aligned int size) {
    int end = top + size;
    if (end > MAX_SIZE) {
      throw new IllegalStateException("no room");
    }
    top = end; // error: unproven
  }

  /** A four-byte header puts the payload out of line. */
  @Aligned
  int payload(@Aligned int block) {
    return block + 4; // error: violated
  }
}
