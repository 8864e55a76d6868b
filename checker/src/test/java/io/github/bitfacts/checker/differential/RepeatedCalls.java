package io.github.bitfacts.checker.differential;

import static io.github.bitfacts.checker.differential.Repertoire.Context.ANY;

import java.util.List;
import java.util.regex.Matcher;

/** Objects that are asked the same question twice, or two whose answers must agree. */
final class RepeatedCalls {
  /**
   * One type of object, in tables whose {@code @o} stands for one of them.
   *
   * @param questions the first is the chief one, such as a length, with which the others may have
   *     to agree
   * @param changes what may or may not change an answer, directly or through a view
   */
  private record Sort(String type, String origins, String questions, String changes) {}

  private static final String STRINGS =
      """
      "abcab".substring(#int & 3)
      "ab".repeat(#int & 3)
      #test ? "" : "b"
      """;

  private static final String NEW_STRINGS =
      """
      @o += "b";
      @o = @o.substring(@o.length() / 2);
      @o.concat("a");
      """;

  private static final List<Sort> SORTS =
      List.of(
          new Sort(
              "String",
              STRINGS,
              """
              @o.length()
              (@o.isEmpty() ? 1 : 0)
              @o.charAt(at_)
              @o.substring(at_).length()
              @o.trim().hashCode()
              @o.compareTo(@o)
              """,
              NEW_STRINGS),
          new Sort(
              "String",
              STRINGS,
              """
              @o.length()
              @o.indexOf('b')
              @o.indexOf("ab")
              @o.indexOf("")
              @o.indexOf(@o)
              @o.indexOf("", 3)
              @o.indexOf(@o, 1)
              @o.lastIndexOf(@o)
              @o.lastIndexOf('a', at_)
              "abc".indexOf(@o)
              """,
              NEW_STRINGS),
          new Sort(
              "StringBuilder",
              """
              new StringBuilder("ab".repeat(#int & 3))
              """,
              """
              @o.length()
              (@o.isEmpty() ? 1 : 0)
              @o.indexOf("b")
              @o.toString().length()
              ((CharSequence) @o).length()
              """,
              """
              @o.append('b');
              @o.append(#int);
              @o.setLength(#int & 3);
              @o.insert(0, "b").reverse();
              new Formatter(@o).format("b");
              """),
          new Sort(
              "List<Integer>",
              """
              new ArrayList<>(Collections.nCopies(#int & 3, 1))
              new LinkedList<>(Collections.nCopies(#int & 3, 1))
              """,
              """
              @o.size()
              @o.size()
              (@o.isEmpty() ? 1 : 0)
              @o.indexOf(1)
              Collections.unmodifiableList(@o).size()
              """,
              """
              @o.add(#int & 1);
              @o.clear();
              @o.remove((Object) 1);
              @o.subList(0, 0).add(2);
              @o.listIterator().add(2);
              Collections.addAll(@o, 1, 2);
              @o.contains(1);
              """),
          new Sort(
              "Map<Integer, Integer>",
              """
              new HashMap<>(Map.of(#int & 3, 1))
              new TreeMap<>(Map.of(#int & 3, 1, 4, 1))
              """,
              """
              @o.size()
              @o.size()
              (@o.isEmpty() ? 1 : 0)
              @o.keySet().size()
              """,
              """
              @o.put(#int & 7, 1);
              @o.keySet().remove(#int & 3);
              @o.values().clear();
              @o.computeIfAbsent(#int & 7, key_ -> 1);
              @o.get(1);
              """),
          new Sort(
              "ByteBuffer",
              """
              ByteBuffer.allocate(#small)
              ByteBuffer.wrap(new byte[8], #int & 3, #int & 3)
              """,
              """
              @o.position()
              @o.limit()
              @o.remaining()
              @o.capacity()
              (@o.hasRemaining() ? 1 : 0)
              (@o.limit() - @o.position())
              """,
              """
              if (@o.hasRemaining()) @o.get();
              @o.get();
              @o.put((byte) 1);
              @o.flip();
              @o.clear();
              @o.compact();
              @o.limit(#int & 1);
              @o.position(@o.limit());
              @o.duplicate().clear();
              ByteBuffer.allocate(64).put(@o);
              new CRC32().update(@o);
              StandardCharsets.ISO_8859_1.decode(@o);
              """),
          new Sort(
              "Counted$",
              """
              new Counted$()
              """,
              """
              @o.size()
              (@o.isEmpty() ? 1 : 0)
              ((List<Integer>) @o).size()
              ((List<Integer>) @o).size()
              """,
              """
              @o.count++;
              @o.count = #n;
              @o.extra[0]++;
              Arrays.fill(@o.extra, #n);
              @o.text.append('a');
              """),
          new Sort(
              "Point$",
              """
              new Point$(#small, #small, new int[1])
              """,
              """
              @o.x()
              @o.y()
              @o.array()[0]
              @o.array().length
              """,
              """
              @o.array()[0]++;
              Subject.shared++;
              @o = new Point$(@o.y(), @o.x(), new int[2]);
              """),
          new Sort(
              "Slot<Integer>",
              """
              new Slot<>(#small)
              """,
              """
              @o.get()
              @o.hidden()
              @o.length
              new Holder<>(@o).value().hidden()
              """,
              """
              @o.length = #small;
              @o.length++;
              """),
          new Sort(
              "LocalTime",
              """
              LocalTime.of(#int & 15, #int & 31)
              """,
              """
              @o.getHour()
              @o.getMinute()
              @o.toSecondOfDay()
              @o.plusHours(at_).getHour()
              """,
              """
              @o = @o.plusMinutes(#n * #n);
              @o.withHour(1);
              """));

  private static final String CHANGES_OF_ANY_SORT =
      """
      ;
      at_ ^= 1;
      @o = @o;
      @o = pick$(@o, @o);
      """;

  private final Dice dice;
  private final Templates members;
  private final Sort sort;

  private RepeatedCalls(Draft draft) {
    this.dice = draft.dice;
    this.members = new Templates(draft);
    this.sort = dice.pick(SORTS);
  }

  static void add(Draft draft) {
    RepeatedCalls calls = new RepeatedCalls(draft);
    calls.declare();
    draft.repertoire.addStatement(ANY, (scope, depth) -> calls.use(calls.members.at(scope)));
  }

  private void declare() {
    String type = sort.type();
    members.declare(
        """
        static class Counted$ extends AbstractList<Integer> {
        int count;
        int[] extra = {0};
        StringBuilder text = new StringBuilder();
        public int size() { return count + extra[0] + text.length(); }
        public Integer get(int index) { return 0; }
        }""");
    members.declare(
        "record Point$(int x, int y, int[] array) {"
            + dice.line("\npublic int y() { return y + (Subject.shared++ & 1); }")
            + "}");
    members.declare(dice.word("private ") + " static " + type + " current$;");
    members.declare(
        "static %1$s pick$(%1$s one, %1$s two) { return Subject.shared > 0 ? one : two; }"
            .formatted(type));
    members.declare(
        "#",
        members.member(
            dice.word("private ") + " static void change$(" + type + " given)",
            members.write(dice.fill(dice.line(sort.changes()), "@o", "given current$"))));
  }

  private Code use(Templates here) {
    return here.write(
        "%1$s one_ = %2$s;\n%1$s two_ = #test ? one_ : (%3$s);\n"
                .formatted(sort.type(), dice.line(sort.origins()), dice.line(sort.origins()))
            + "current$ = #test ? one_ : two_;\nint at_ = #int & 1;\n#",
        here.several(2, 5, () -> step(here)));
  }

  private Code step(Templates here) {
    String object = dice.word("one_ one_ two_ current$");
    Code between = here.several(0, 2, () -> change(here));
    if (dice.oneIn(2)) {
      return here.askTwice(question(object), dice.below(3), between);
    }
    String first = sort.questions().lines().findFirst().orElseThrow();
    String one = dice.oneIn(2) ? first.replace("@o", object) : question(object);
    String another = question(object);
    return here.write(
        "if (%1$s %3$s %4$d) {\n##see %2$s;\n#see %1$s - %2$s;\n#see at_;\n}"
            .formatted(one, another, dice.word("< > == != >="), dice.below(3)),
        between);
  }

  private String question(String object) {
    String question = dice.line(sort.questions());
    return withObjects(question.replaceFirst("@o", Matcher.quoteReplacement(object)));
  }

  private Code change(Templates here) {
    String change =
        switch (dice.below(6)) {
          case 0 -> dice.line(CHANGES_OF_ANY_SORT);
          case 1 -> "change$(@o);";
          default -> dice.line(sort.changes());
        };
    String around =
        dice.oneIn(4) ? dice.line("if (#test) { # }\nfor (int i_ = 0; i_ < 2; i_++) { # }") : "#";
    return here.write(around, here.write(withObjects(change)));
  }

  private String withObjects(String template) {
    return dice.fill(template, "@o", "one_ two_ current$");
  }
}
