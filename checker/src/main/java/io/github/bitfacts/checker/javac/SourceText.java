package io.github.bitfacts.checker.javac;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Quotes the code of one file, for messages. */
public final class SourceText {
  private final CompilationUnitTree unit;
  private final Trees trees;
  private @Nullable CharSequence content;

  public SourceText(CompilationUnitTree unit, Trees trees) {
    this.unit = unit;
    this.trees = trees;
  }

  /** The tree on one line: as it is written, or else as javac prints it. */
  public String of(Tree tree) {
    SourcePositions positions = trees.getSourcePositions();
    int start = (int) positions.getStartPosition(unit, tree);
    int end = (int) positions.getEndPosition(unit, tree);
    boolean isInFile = 0 <= start && start < end && end <= content().length();
    String written = isInFile ? content().subSequence(start, end).toString() : "";
    return isInFile && written.lines().count() == 1 ? written.replace('\t', ' ') : printed(tree);
  }

  /** javac keeps a map of the lines only if it writes them to class files. */
  public long lineOf(Tree tree) {
    int end = Math.min(Syntax.positionOf(tree) + 1, content().length());
    return content().subSequence(0, end).toString().lines().count();
  }

  /** Text around a tree that is spelt out only if someone calls its {@code toString}. */
  public Object quote(String prefix, Tree tree, String suffix) {
    return new Object() {
      @Override
      public String toString() {
        return prefix + of(tree) + suffix;
      }
    };
  }

  /** The tree on one line as javac prints it, but with no escapes for letters outside ASCII. */
  public static String printed(Tree tree) {
    return Pattern.compile("\\\\u(\\p{XDigit}{4})")
        .matcher(tree.toString().replaceAll("\\s+", " "))
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    Character.toString(Integer.parseInt(escape.group(1), 16))));
  }

  private CharSequence content() {
    if (content == null) {
      try {
        content = unit.getSourceFile().getCharContent(true);
      } catch (IOException unreadable) {
        content = "";
      }
    }
    return content;
  }
}
