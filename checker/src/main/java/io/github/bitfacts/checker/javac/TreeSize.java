package io.github.bitfacts.checker.javac;

import com.sun.source.tree.Tree;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeScanner;
import org.jspecify.annotations.Nullable;

/** Measures a tree, and stops as soon as it is known to be large. */
public final class TreeSize extends TreeScanner {
  private final int maxDepth;
  private int nodesLeft;
  private int depth;

  private TreeSize(int maxNodes, int maxDepth) {
    this.nodesLeft = maxNodes;
    this.maxDepth = maxDepth;
  }

  public static boolean isWithin(Tree tree, int maxNodes, int maxDepth) {
    TreeSize size = new TreeSize(maxNodes, maxDepth);
    size.scan((JCTree) tree);
    return size.nodesLeft >= 0;
  }

  @Override
  public void scan(@Nullable JCTree tree) {
    if (tree != null && nodesLeft >= 0) {
      nodesLeft = depth == maxDepth ? -1 : nodesLeft - 1;
      depth++;
      tree.accept(this);
      depth--;
    }
  }
}
