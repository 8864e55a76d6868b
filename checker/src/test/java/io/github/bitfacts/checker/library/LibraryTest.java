package io.github.bitfacts.checker.library;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.github.bitfacts.checker.term.Term;
import java.io.IOException;
import java.io.RandomAccessFile;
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
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class LibraryTest {
  private static final int TRIALS = 1_000;

  /** The release that has every method in the table. */
  private static final int NEWEST_RELEASE = 21;

  private static final Pattern CODE = Pattern.compile("`([^`]+)`");

  private final Library library = new Library();
  @TempDir Path directory;

  @TestFactory
  List<DynamicTest> everyEntryAgreesWithTheRealMethod() {
    List<DynamicTest> tests = new ArrayList<>();
    for (Row row : Table.rows()) {
      for (String owner : row.owners()) {
        for (String name : row.names()) {
          for (String overload : row.overloads()) {
            Row one =
                new Row(
                    row.family(), row.effect(), List.of(owner), List.of(overload), List.of(name));
            tests.add(
                dynamicTest(owner + "." + name + "(" + overload + ")", () -> check(one, owner)));
          }
        }
      }
    }
    return tests;
  }

  private void check(Row row, String ownerName) throws IOException, ReflectiveOperationException {
    Class<?> owner = Class.forName(ownerName);
    List<Method> methods =
        Arrays.stream(owner.getMethods())
            .filter(method -> row.names().contains(method.getName()))
            .filter(method -> row.covers(ownerName, parameters(method)))
            .toList();
    assumeTrue(!methods.isEmpty() || Runtime.version().feature() >= NEWEST_RELEASE);
    assertThat(methods).isNotEmpty();
    Path path = Files.write(directory.resolve("bytes"), new byte[] {0, -1, 7});
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
      for (Method method : methods) {
        Model model = library.find(ownerName, method.getName(), parameters(method));
        assertThat(library.knowsName(method.getName())).isTrue();
        if (model.isHarmlessOnReturn()) {
          assertWithMessage("a harmless method cannot be overridden: %s", method)
              .that(
                  (method.getModifiers() | owner.getModifiers())
                      & (Modifier.STATIC | Modifier.FINAL))
              .isNotEqualTo(0);
        }
        Samples samples = new Samples(file);
        int returns = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
          returns += compare(model, owner, method, samples) ? 1 : 0;
        }
        assertWithMessage("calls of %s that returned", method).that(returns).isAtLeast(10);
      }
    }
  }

  /** Checks the model on one call, and tells whether the call returned. */
  private static boolean compare(Model model, Class<?> owner, Method method, Samples samples)
      throws IOException, IllegalAccessException {
    Object receiver = Modifier.isStatic(method.getModifiers()) ? null : samples.of(owner);
    Object[] arguments = new Object[method.getParameterCount()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = samples.of(method.getParameterTypes()[i]);
    }
    String call = method + " on " + receiver + " with " + Arrays.toString(arguments);
    Object actual;
    try {
      actual = method.invoke(receiver, arguments);
    } catch (InvocationTargetException thrown) {
      ConcreteCall concrete = new ConcreteCall(receiver, arguments, 0);
      model.apply(concrete);
      assertWithMessage("the model rules out %s, which throws", call)
          .that(concrete.isExact() && concrete.assumptionsHold())
          .isFalse();
      return false;
    }
    long expected = actual == null ? 0 : ConcreteCall.bitsOf(actual);
    ConcreteCall concrete = new ConcreteCall(receiver, arguments, expected);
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

  private static String parameters(Method method) {
    return Arrays.stream(method.getParameterTypes())
        .map(Class::getCanonicalName)
        .collect(joining(","));
  }

  @Test
  void otherOwnersNamesAndOverloadsHaveNoModel() {
    assertThat(library.find("org.example.Math", "abs", "int")).isNull();
    assertThat(library.find("java.lang.Math", "abs", "double")).isNull();
    assertThat(library.find("java.lang.Integer", "valueOf", "java.lang.String")).isNull();
    assertThat(library.find("java.util.Random", "nextInt", "")).isNull();
    assertThat(library.find("java.lang.Math", "sqrt", "double")).isNull();
    assertThat(library.knowsName("sqrt")).isFalse();
  }

  @Test
  void aCheckThatFormatsAMessageIsHarmlessOnlyIfItReturns() {
    Model check =
        library.find(
            "com.google.common.base.Preconditions", "checkState", "boolean,java.lang.Object");
    assertThat(check.isHarmless()).isFalse();
    assertThat(check.isHarmlessOnReturn()).isTrue();
  }

  @Test
  void theManualListsTheTable() throws IOException {
    Set<String> inTable = new TreeSet<>();
    for (Row row : Table.rows()) {
      List<String> owners =
          row.owners().stream().map(name -> name.substring(name.lastIndexOf('.') + 1)).toList();
      addAll(owners, row.names(), inTable);
    }
    Set<String> inManual = new TreeSet<>();
    for (String line : Files.readAllLines(Path.of("..", "docs", "library.md"))) {
      if (line.startsWith("| `")) {
        String[] cells = line.split("\\|", -1);
        addAll(code(cells[1]), code(cells[2]), inManual);
      }
    }
    assertThat(inManual).containsExactlyElementsIn(inTable);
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
