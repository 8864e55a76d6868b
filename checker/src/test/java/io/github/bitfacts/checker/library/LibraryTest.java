package io.github.bitfacts.checker.library;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.github.bitfacts.checker.term.Term;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibraryTest {
  private static final int TRIALS = 1_000;
  private static final int TRIALS_OF_BOUNDS = 400;

  /** The release that has every method in the table, and the methods that release 17 lacks. */
  private static final int NEWEST_RELEASE = 21;

  private static final Set<String> NEWER_METHODS =
      Set.of(
          "compress",
          "expand",
          "clamp",
          "ceilDiv",
          "ceilMod",
          "ceilDivExact",
          "floorDivExact",
          "divideExact");

  /** Headings that are no class. The cases under {@code java} use their rows. */
  private static final Set<String> MADE_UP = Set.of("[]", "enum");

  private static final Pattern CODE = Pattern.compile("`([^`]+)`");

  private static final List<Row> ROWS =
      Table.owners().stream().sorted().map(Table::rowsOf).flatMap(List::stream).distinct().toList();

  @TempDir Path directory;

  @TestFactory
  Stream<DynamicTest> everyRowAgreesWithTheRealMethods() {
    return ROWS.stream()
        .map(row -> dynamicTest(row.owners() + " " + row.names(), () -> check(row)));
  }

  @ParameterizedTest
  @CsvSource({
    "java.time.LocalDate, getMonthValue() 1..11",
    "java.time.LocalDat, getMonthValue() 1..12",
    "java.time.LocalDate, getMonthValue getMonthVale() 1..12",
    "java.time.LocalDate, getMonthValue(|int) 1..12",
    "java.time.LocalDate, getMonthValue() 1..l2",
    "java.time.LocalDate, getMonthValue() 1..12 HARMLES",
    "java.time.LocalDate, getMonthValue() HARMLESS 1..12",
    "java.io.InputStream java.io.Reader, read(byte[]|char[]) -1..",
    "java.util.Collection, size() HARMLESS",
    "java.io.InputStream, available() 0..",
    "java.util.Stack, capacity() 0..",
    "java.util.Random, nextLong() STABLE",
    "java.time.Duration, toHoursPart() 0..23",
    "java.time.Year, getValue() -999999999..999999998",
    "java.util.BitSet, nextSetBit(int) -1.. TOTAL",
    "java.util.Arrays, sort(*) SORT READS"
  })
  void aWrongRowFails(String owner, String line) {
    assertThrows(Throwable.class, () -> check(Row.parse(owner + "\n  " + line, null).get(0)));
  }

  private void check(Row row) throws IOException, ReflectiveOperationException {
    checkWords(row);
    if (MADE_UP.containsAll(row.owners())) {
      return;
    }
    Set<String> unused = new TreeSet<>(row.overloads());
    for (String ownerName : row.owners()) {
      Class<?> owner = classNamed(ownerName);
      for (String name : row.names()) {
        boolean isNewer =
            NEWER_METHODS.contains(name) && Runtime.version().feature() < NEWEST_RELEASE;
        List<String> found =
            row.overloads().stream()
                .filter(overload -> isNewer || !membersOf(owner, name, overload).isEmpty())
                .toList();
        assertWithMessage("overloads of %s.%s", ownerName, name).that(found).isNotEmpty();
        unused.removeAll(found);
        if (row.givesResult() && !Modifier.isFinal(owner.getModifiers())) {
          assertWithMessage("a subclass could add an overload of %s.%s", ownerName, name)
              .that(found)
              .isEqualTo(row.overloads());
        }
        for (String overload : found) {
          for (Executable member : membersOf(owner, name, overload)) {
            check(row, owner, member);
          }
        }
      }
    }
    assertWithMessage("overloads that no method has").that(unused).isEmpty();
  }

  private static void checkWords(Row row) {
    List<String> words = new ArrayList<>(row.words());
    if (row.family() == null && row.givesResult()) {
      words.remove(0);
    }
    words.removeAll(Stream.of(Property.values()).map(Property::name).toList());
    assertWithMessage("array roles").that(words.size()).isAtMost(1);
    assertThat(Stream.of(ArrayRole.values()).map(ArrayRole::name).toList())
        .containsAtLeastElementsIn(words);
  }

  private static Class<?> classNamed(String canonical) throws ClassNotFoundException {
    return Class.forName(canonical.replaceAll("(?<=[A-Z]\\w{0,50})\\.", "\\$"));
  }

  private static List<Executable> membersOf(Class<?> owner, String name, String overload) {
    Row one = new Row(List.of(), List.of(name), List.of(overload), List.of(), null);
    Stream<Executable> named =
        name.equals("<init>")
            ? Stream.of(owner.getDeclaredConstructors())
            : Stream.of(owner.getMethods())
                .filter(method -> one.hasName(method.getName()))
                .map(Executable.class::cast);
    return named.filter(member -> one.hasOverload(parameters(member))).toList();
  }

  private void check(Row row, Class<?> owner, Executable member)
      throws IOException, ReflectiveOperationException {
    LibraryMethod model = new LibraryMethod(member.getName(), Set.copyOf(row.words()), row);
    if (model.is(Property.HARMLESS)) {
      assertWithMessage("a harmless method cannot be overridden: %s", member)
          .that(isOverridable(owner, member))
          .isFalse();
    }
    if (model.is(Property.STABLE)) {
      checkStable(owner, (Method) member);
    }
    if (!row.givesResult()) {
      return;
    }
    if (row.family() == null) {
      assertWithMessage("a row is found only under a class that declares the method")
          .that(member.getDeclaringClass())
          .isEqualTo(owner);
    }
    Samples samples = new Samples(directory);
    int trials = row.family() == null ? TRIALS_OF_BOUNDS : TRIALS;
    int returns = 0;
    for (int trial = 0; trial < trials; trial++) {
      try (samples) {
        returns += compare(model, owner, (Method) member, samples) ? 1 : 0;
      }
    }
    assertWithMessage("calls of %s that returned", member)
        .that(returns)
        .isAtLeast(model.is(Property.TOTAL) ? trials : 10);
  }

  private void checkStable(Class<?> owner, Method method)
      throws IOException, IllegalAccessException {
    try (Samples samples = new Samples(directory)) {
      Object receiver = samples.of(owner);
      Object[] arguments = samples.argumentsOf(method);
      Object first = outcome(method, receiver, arguments);
      assertWithMessage("%s again", method)
          .that(outcome(method, receiver, arguments))
          .isEqualTo(first);
    }
  }

  private static Object outcome(Method method, Object receiver, Object[] arguments)
      throws IllegalAccessException {
    try {
      return method.invoke(receiver, arguments);
    } catch (InvocationTargetException thrown) {
      return thrown.getCause().getClass();
    }
  }

  private static boolean isOverridable(Class<?> owner, Executable member) {
    boolean isExtensible =
        owner.isInterface()
            || Stream.of(owner.getDeclaredConstructors())
                .anyMatch(constructor -> !Modifier.isPrivate(constructor.getModifiers()));
    return isExtensible
        && member instanceof Method
        && ((member.getModifiers() | owner.getModifiers()) & (Modifier.STATIC | Modifier.FINAL))
            == 0;
  }

  /** Printed only if it fails. */
  private record Invocation(Method method, Object receiver, List<Object> arguments) {}

  /** Checks the model on one call, and tells whether the call returned. */
  private static boolean compare(
      LibraryMethod model, Class<?> owner, Method method, Samples samples)
      throws IOException, ReflectiveOperationException {
    Object receiver = Modifier.isStatic(method.getModifiers()) ? null : samples.of(owner);
    Object[] arguments = samples.argumentsOf(method);
    Method callable = callable(owner, method, receiver);
    Invocation call = new Invocation(method, receiver, Arrays.asList(arguments));
    Object actual;
    try {
      actual = callable.invoke(receiver, arguments);
    } catch (InvocationTargetException thrown) {
      ConcreteCall concrete = new ConcreteCall(method, receiver, arguments, 0);
      model.apply(concrete);
      assertWithMessage("the model rules out %s, which throws", call)
          .that(model.statesWhenItThrows() && concrete.isExact() && concrete.assumptionsHold())
          .isFalse();
      return false;
    }
    long expected = actual == null ? 0 : ConcreteCall.bitsOf(actual);
    ConcreteCall concrete = new ConcreteCall(method, receiver, arguments, expected);
    Term result = model.apply(concrete);
    assertWithMessage("assumptions of %s", call).that(concrete.assumptionsHold()).isTrue();
    assertWithMessage("width of %s", call)
        .that(result == null ? 0 : result.width())
        .isEqualTo(ConcreteCall.widthOf(actual));
    if (result != null) {
      assertWithMessage("%s", call).that(concrete.evaluate(result)).isEqualTo(expected);
    }
    return true;
  }

  private static Method callable(Class<?> owner, Method method, Object receiver)
      throws NoSuchMethodException {
    if (method.getName().equals("arraycopy")) {
      return Direct.class.getDeclaredMethod("arraycopy", method.getParameterTypes());
    }
    return Modifier.isPublic(owner.getModifiers())
        ? method
        : receiver.getClass().getMethod(method.getName(), method.getParameterTypes());
  }

  /** On JDK 25, a hot reflective call of the native method reports a bad range as a null. */
  static final class Direct {
    private Direct() {}

    static void arraycopy(Object source, int from, Object target, int to, int count) {
      System.arraycopy(source, from, target, to, count);
    }
  }

  private static String parameters(Executable method) {
    return Arrays.stream(method.getParameterTypes())
        .map(Class::getCanonicalName)
        .collect(joining(","));
  }

  @Test
  void otherOwnersNamesAndOverloadsHaveNoResult() {
    assertThat(resultsOf("java.lang.Math", "abs", "int")).hasSize(1);
    assertThat(resultsOf("org.example.Math", "abs", "int")).isEmpty();
    assertThat(resultsOf("java.lang.Math", "abs", "short")).isEmpty();
    assertThat(resultsOf("java.lang.Integer", "valueOf", "java.lang.String")).isEmpty();
    assertThat(resultsOf("java.util.Random", "nextInt", "")).isEmpty();
    assertThat(resultsOf("java.lang.Math", "tan", "double")).isEmpty();
  }

  @Test
  void noRowHidesTheResultOfAnother() {
    for (Row row : ROWS.stream().filter(Row::givesResult).toList()) {
      for (String owner : row.owners()) {
        for (String name : row.names()) {
          row.overloads()
              .forEach(
                  overload -> assertThat(resultsOf(owner, name, overload)).containsExactly(row));
        }
      }
    }
  }

  private static List<Row> resultsOf(String owner, String name, String parameters) {
    return Table.rowsOf(owner).stream()
        .filter(row -> row.givesResult() && row.hasName(name) && row.hasOverload(parameters))
        .toList();
  }

  /** For plain bounds the manual points to the table. */
  @Test
  void theManualListsTheComputedResultsAndTheArrayRoles() throws IOException {
    Set<String> inTable = new TreeSet<>();
    Set<String> required = new TreeSet<>();
    for (Row row : ROWS) {
      List<String> owners =
          row.owners().stream().map(name -> name.substring(name.lastIndexOf('.') + 1)).toList();
      addAll(owners, row.names(), inTable);
      if (row.family() != null
          || new LibraryMethod("", Set.copyOf(row.words()), null).arrayRole()
              != ArrayRole.UNKNOWN) {
        addAll(owners, row.names(), required);
      }
    }
    Set<String> inManual = new TreeSet<>();
    String page = Files.readString(Path.of("..", "docs", "library.md"));
    for (String line : page.substring(0, page.indexOf("## Adding")).lines().toList()) {
      if (line.startsWith("| `")) {
        String[] cells = line.split("\\|", -1);
        addAll(code(cells[1]), code(cells[2]), inManual);
      }
    }
    assertThat(inManual).containsAtLeastElementsIn(required);
    assertThat(inTable).containsAtLeastElementsIn(inManual);
  }

  private static void addAll(List<String> owners, List<String> names, Set<String> methods) {
    owners.forEach(owner -> names.forEach(name -> methods.add(owner + "." + name)));
  }

  /** The names in a cell's code spans, without their parameters. */
  private static List<String> code(String cell) {
    return CODE.matcher(cell)
        .results()
        .map((MatchResult span) -> span.group(1).replaceFirst("\\(.*", ""))
        .toList();
  }
}
