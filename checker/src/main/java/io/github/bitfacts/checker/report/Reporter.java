package io.github.bitfacts.checker.report;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.HexFormat;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;

/** Prints diagnostics, at the severity that the options and {@code @SuppressWarnings} leave. */
public final class Reporter {
  private final Options options;
  private final Messager messager;
  private final Trees trees;

  public Reporter(Options options, Messager messager, Trees trees) {
    this.options = options;
    this.messager = messager;
    this.trees = trees;
  }

  /** Whether a diagnostic here would be printed; ask before working out an expensive one. */
  public boolean isWanted(Key key, TreePath where) {
    if (options.severityOf(key) == Severity.OFF) {
      return false;
    }
    for (Tree around : where) {
      if (Suppressions.silences(around, key)) {
        return false;
      }
    }
    return true;
  }

  /** The first line of {@code message} is a sentence; javac prints the others under the caret. */
  public void report(Key key, TreePath where, String message) {
    if (isWanted(key, where)) {
      trees.printMessage(
          kindOf(key), tagged(key.tag(), message), where.getLeaf(), where.getCompilationUnit());
    }
  }

  /** For processing rounds, which see elements rather than attributed trees. */
  public void report(Key key, Element where, String message) {
    TreePath path = trees.getPath(where);
    if (path != null) {
      report(key, path, message);
    } else if (options.severityOf(key) != Severity.OFF) {
      messager.printMessage(kindOf(key), tagged(key.tag(), message), where);
    }
  }

  /** An option that turns out not to work is an error, whatever the severities say. */
  public void reportOption(String message) {
    messager.printMessage(Diagnostic.Kind.ERROR, tagged(Key.INVALID.tag(), message));
  }

  public void note(String tag, TreePath where, String message) {
    trees.printMessage(
        Diagnostic.Kind.NOTE, tagged(tag, message), where.getLeaf(), where.getCompilationUnit());
  }

  private Diagnostic.Kind kindOf(Key key) {
    return options.severityOf(key) == Severity.ERROR
        ? Diagnostic.Kind.ERROR
        : Diagnostic.Kind.WARNING;
  }

  /**
   * The text of a diagnostic. What it quotes from the user may hold any character, so those that
   * could move the cursor or reorder the line are escaped.
   */
  public static String tagged(String tag, String message) {
    StringBuilder text = new StringBuilder("[bitfacts:").append(tag).append("] ");
    for (int next : message.codePoints().toArray()) {
      if (next == '\n' || isVisible(next)) {
        text.appendCodePoint(next);
      } else {
        for (char unit : Character.toChars(next)) {
          text.append("\\u").append(HexFormat.of().toHexDigits(unit));
        }
      }
    }

    return text.toString();
  }

  private static boolean isVisible(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL, Character.FORMAT, Character.SURROGATE, Character.UNASSIGNED -> false;
      case Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR, Character.PRIVATE_USE -> false;
      default -> true;
    };
  }
}
