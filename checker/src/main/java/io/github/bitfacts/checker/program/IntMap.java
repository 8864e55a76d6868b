package io.github.bitfacts.checker.program;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map from small non-negative keys: a trie that shares what a change leaves alone.
 *
 * <p>Comparing two versions costs only as much as they differ, which keeps a merge of two branches
 * independent of the length of the code before them.
 */
public final class IntMap<V> {
  private static final int BITS = 4;
  private static final int WAYS = 1 << BITS;

  /** Levels above the leaves hold arrays; null is an empty subtree. */
  private final @Nullable Object root;

  private final int levels;

  private IntMap(@Nullable Object root, int levels) {
    this.root = root;
    this.levels = levels;
  }

  public static <V> IntMap<V> empty() {
    return new IntMap<>(null, 1);
  }

  @SuppressWarnings("unchecked") // only with() stores leaves
  public @Nullable V get(int key) {
    Object node = covers(key) ? root : null;
    for (int level = levels - 1; level >= 0; level--) {
      node = child(node, digit(key, level));
    }
    return (V) node;
  }

  /** A null value removes the key. */
  public IntMap<V> with(int key, @Nullable V value) {
    if (!covers(key)) {
      return taller().with(key, value);
    }
    return new IntMap<>(replace(root, levels - 1, key, value), levels);
  }

  /**
   * This map's keys, in order, at which the other does not hold the very same object. Keys that
   * only the other has cost nothing, which keeps the merge of a switch's cases linear.
   */
  public List<Integer> differences(IntMap<V> other) {
    if (levels != other.levels) {
      return levels < other.levels ? taller().differences(other) : differences(other.taller());
    }
    List<Integer> keys = new ArrayList<>();
    collectDifferences(root, other.root, levels, 0, keys);
    return keys;
  }

  private static void collectDifferences(
      @Nullable Object one, @Nullable Object other, int levels, int prefix, List<Integer> keys) {
    if (one == null || one == other) {
      return;
    }
    if (levels == 0) {
      keys.add(prefix);
      return;
    }
    for (int way = 0; way < WAYS; way++) {
      collectDifferences(
          child(one, way), child(other, way), levels - 1, prefix << BITS | way, keys);
    }
  }

  private static @Nullable Object replace(
      @Nullable Object node, int level, int key, @Nullable Object value) {
    if (level < 0) {
      return value;
    }
    @Nullable Object[] copy = node == null ? new Object[WAYS] : ((Object[]) node).clone();
    int way = digit(key, level);
    copy[way] = replace(copy[way], level - 1, key, value);
    return copy;
  }

  private IntMap<V> taller() {
    @Nullable Object[] above = new Object[WAYS];
    above[0] = root;
    return new IntMap<>(above, levels + 1);
  }

  private boolean covers(int key) {
    return (long) key >>> (levels * BITS) == 0;
  }

  private static int digit(int key, int level) {
    return (key >>> (level * BITS)) & (WAYS - 1);
  }

  private static @Nullable Object child(@Nullable Object node, int way) {
    return node == null ? null : ((Object[]) node)[way];
  }
}
