package io.github.bitfacts.checker.differential;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;

/**
 * A piece of generated source: a template with a part for each {@code #}. Whatever keeps a program
 * valid, such as the counter that ends a loop, is in a template, out of the shrinker's reach.
 *
 * @param local a declaration that it needs at the start of the body around it, or nothing
 */
record Code(Sort sort, String template, List<Code> parts, String local) {
  /** Any piece may stand in for another of its sort, if javac agrees. */
  enum Sort {
    NUMBER("0", "1"),
    TEST("true", "false"),
    STATEMENT(""),
    BODY;

    private final ImmutableList<String> simplest;

    Sort(String... simplest) {
      this.simplest = ImmutableList.copyOf(simplest);
    }
  }

  Code(Sort sort, String template, List<Code> parts) {
    this(sort, template, parts, "");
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

  static Code nothing() {
    return sequence(List.of());
  }

  /** The statements of a method, a lambda or an initializer. */
  static Code body(Code statements) {
    return new Code(Sort.BODY, "#", List.of(statements));
  }

  Code needing(String declaration) {
    return new Code(sort, template, parts, declaration + "\n");
  }

  String text() {
    StringBuilder text = new StringBuilder();
    appendTo(text);
    return text.toString();
  }

  private void appendTo(StringBuilder text) {
    if (sort == Sort.BODY) {
      parts.forEach(part -> part.appendLocalsTo(text));
    }
    int start = 0;
    for (Code part : parts) {
      int hole = template.indexOf('#', start);
      part.appendTo(text.append(template, start, hole));
      start = hole + 1;
    }
    text.append(template, start, template.length());
  }

  private void appendLocalsTo(StringBuilder text) {
    if (sort != Sort.BODY) {
      text.append(local);
      parts.forEach(part -> part.appendLocalsTo(text));
    }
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
        all.add(new Code(sort, template, changed, local));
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
