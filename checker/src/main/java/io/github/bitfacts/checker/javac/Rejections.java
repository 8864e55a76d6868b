package io.github.bitfacts.checker.javac;

import com.sun.source.tree.Tree;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Tells which classes javac itself has rejected, so that they draw nothing of ours. */
public final class Rejections {
  private final Compilation compilation;
  private final Set<Element> rejected = new HashSet<>();
  private int ours;
  private int othersAtLastEvent;

  /** The class that javac is attributing, until the next event. */
  private @Nullable Element current;

  public Rejections(Compilation compilation) {
    this.compilation = compilation;
  }

  /** The errors since the count stood at {@code before} are the checker's. */
  public void countAsOurs(int before) {
    ours += compilation.errorCount() - before;
  }

  public void started(@Nullable Element type) {
    blame(current);
    current = type;
  }

  /** Returns whether javac reported errors while it attributed the class or checked its flow. */
  public boolean finished(@Nullable Element type) {
    blame(current == null ? type : current);
    current = null;
    return rejected.remove(type);
  }

  private void blame(@Nullable Element type) {
    int others = compilation.errorCount() - ours;
    if (others > othersAtLastEvent && type != null) {
      rejected.add(type);
    }
    othersAtLastEvent = others;
  }

  public boolean hasErrorsOfOthers() {
    return compilation.errorCount() > ours;
  }

  /** Finds the errors that were reported at another time, such as those in signatures. */
  public boolean hasErroneousTree(Tree root) {
    return hasErrorsOfOthers() && Syntax.contains(root, Syntax::isErroneous);
  }
}
