package io.github.bitfacts.checker.differential;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;

/**
 * A piece of generated source: a template with a part for each {@code #}. Whatever keeps a program
 * valid, such as the counter that ends a loop, is in a template, out of the shrinker's reach.
 */
record Code(Sort sort, String template, List<Code> parts) {
  /** Any piece may stand in for another of its sort, if javac agrees. */
  enum Sort {
    NUMBER("0", "1"),
    TEST("true", "false"),
    STATEMENT("");

    private final ImmutableList<String> simplest;

    Sort(String... simplest) {
      this.simplest = ImmutableList.copyOf(simplest);
    }
  }

  static Code number(String template, Code... parts) {
    return new Code(Sort.NUMBER, template, List.of(parts));
  }

  static Code test(String template, Code... parts) {
    return new Code(Sort.TEST, template, List.of(parts));
  }

  static Code statement(String template, Code... parts) {
    return new Code(Sort.STATEMENT, template + "\n", List.of(parts));
  }

  static Code sequence(List<Code> statements) {
    return new Code(Sort.STATEMENT, "#".repeat(statements.size()), List.copyOf(statements));
  }

  String text() {
    StringBuilder text = new StringBuilder();
    appendTo(text);
    return text.toString();
  }

  private void appendTo(StringBuilder text) {
    int start = 0;
    for (Code part : parts) {
      int hole = template.indexOf('#', start);
      part.appendTo(text.append(template, start, hole));
      start = hole + 1;
    }
    text.append(template, start, template.length());
  }

  /** Every shorter program that one replacement makes of this one, outermost first. */
  List<Code> simplifications() {
    List<Code> all = new ArrayList<>();
    sort.simplest.forEach(text -> all.add(new Code(sort, text, List.of())));
    addNearest(sort, all);
    int length = text().length();
    all.removeIf(code -> code.text().length() >= length);
    for (int i = 0; i < parts.size(); i++) {
      for (Code simpler : parts.get(i).simplifications()) {
        List<Code> changed = new ArrayList<>(parts);
        changed.set(i, simpler);
        all.add(new Code(sort, template, changed));
      }
    }
    return all;
  }

  private void addNearest(Sort wanted, List<Code> found) {
    for (Code part : parts) {
      if (part.sort == wanted) {
        found.add(part);
      } else {
        part.addNearest(wanted, found);
      }
    }
  }
}
