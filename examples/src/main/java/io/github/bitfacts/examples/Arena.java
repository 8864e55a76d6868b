package io.github.bitfacts.examples;

import io.github.bitfacts.annotations.Range;
import java.nio.ByteBuffer;

/** A bump allocator. Every offset that it gives or takes is aligned, with no check at run time. */
public final class Arena {
  /** The largest arena, and the largest block. */
  public static final int MAX_SIZE = 1 << 30;

  private static final int ALIGNMENT = Long.BYTES;

  /** A number of bytes. */
  @Range(from = 0, to = MAX_SIZE)
  public @interface Size {}

  /** An offset or a size that keeps a {@code long} aligned. */
  @Range(from = 0, to = MAX_SIZE, multipleOf = ALIGNMENT)
  public @interface Aligned {}

  private final ByteBuffer memory;
  private final @Aligned int capacity;
  private @Aligned int top;

  /** An arena of at least {@code size} bytes. */
  public Arena(@Size int size) {
    capacity = alignUp(size);
    memory = ByteBuffer.allocate(capacity);
  }

  /** The least aligned size that holds {@code size} bytes. */
  public static @Aligned int alignUp(@Size int size) {
    // -ALIGNMENT is all ones above the low bits that alignment clears.
    return (size + ALIGNMENT - 1) & -ALIGNMENT;
  }

  /**
   * Reserves a block and returns its offset.
   *
   * @throws IllegalStateException if the block does not fit
   */
  public @Aligned int allocate(@Size int size) {
    int start = top;
    // Two sizes can add up to 2^31, which an int does not hold.
    long end = (long) start + alignUp(size);
    if (end > capacity) {
      throw new IllegalStateException("no room for " + size + " bytes");
    }
    top = (int) end;
    return start;
  }

  /** How many bytes are taken. */
  public @Aligned int used() {
    return top;
  }

  /** Frees the block at {@code offset} and every later one. */
  public void release(@Aligned int offset) {
    top = Math.min(top, offset);
  }

  public long getLong(@Aligned int offset) {
    return memory.getLong(offset);
  }

  public void putLong(@Aligned int offset, long value) {
    memory.putLong(offset, value);
  }

  /** Allocates a block of each given size and prints where it went. */
  public static void main(String[] args) {
    Arena arena = new Arena(1 << 16);
    for (String arg : args) {
      int size = Integer.parseInt(arg);
      if (size < 0 || size > MAX_SIZE) {
        throw new IllegalArgumentException("not a size: " + size);
      }
      System.out.println(size + " bytes at " + arena.allocate(size));
    }
  }
}
