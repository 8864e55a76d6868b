package io.github.bitfacts.checker.differential;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.bitfacts.checker.analysis.Analyses;
import io.github.bitfacts.checker.analysis.Analysis;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.flow.Flow;
import io.github.bitfacts.checker.javac.Syntax;
import io.github.bitfacts.checker.program.Program;
import io.github.bitfacts.checker.source.SourceClass;
import io.github.bitfacts.checker.term.IntType;
import io.github.bitfacts.checker.term.Term;
import io.github.bitfacts.checker.testing.Inspector;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the checker infers from the JDK's sources admits what the running JDK returns. */
@Tag("campaign")
class JdkSourcesTest {
  private static final List<Class<?>> CLASSES =
      List.of(Integer.class, Long.class, Math.class, Character.class);
  private static final List<Class<?>> INTEGERS =
      List.of(byte.class, short.class, char.class, int.class, long.class);
  private static final int CALLS_FOR_EACH_RANGE = 20;

  private final Dice dice = new Dice(Campaign.seed());
  private final List<String> wrong = new ArrayList<>();
  private int methods;
  private int bounded;
  private int calls;

  @Test
  void inferredResultsAdmitTheRealOnes(@TempDir Path patch) throws IOException {
    Path zip = Path.of(System.getProperty("java.home"), "lib", "src.zip");
    assumeTrue(
        Runtime.version().feature() >= 25 && Files.exists(zip),
        "needs JDK 25 or later, with its lib/src.zip");
    Batch batch = new Batch();
    Inspector inspector = new Inspector(this::check);

    try (StandardJavaFileManager files =
        ToolProvider.getSystemJavaCompiler().getStandardFileManager(null, null, null)) {
      List<JavaFileObject> sources = new ArrayList<>();
      files.getJavaFileObjectsFromPaths(extract(zip, patch)).forEach(sources::add);
      batch.compile(sources, List.of(inspector), "--patch-module", "java.base=" + patch);
    }

    System.out.printf("%d methods, %d with a bounded result, %d calls%n", methods, bounded, calls);
    assertThat(batch.errors()).isEmpty();
    assertThat(inspector.faults()).isEmpty();
    assertThat(wrong).isEmpty();
    assertThat(methods).isEqualTo(CLASSES.stream().mapToInt(type -> methodsOf(type).size()).sum());
    assertWithMessage("methods with a bounded result").that(bounded).isGreaterThan(0);
  }

  private static List<Path> extract(Path zip, Path patch) throws IOException {
    Path folder = Files.createDirectories(patch.resolve("java/lang"));
    List<Path> copies = new ArrayList<>();
    try (FileSystem sources = FileSystems.newFileSystem(zip)) {
      for (Class<?> type : CLASSES) {
        String name = type.getSimpleName() + ".java";
        copies.add(Files.copy(sources.getPath("java.base/java/lang", name), folder.resolve(name)));
      }
    }
    return copies;
  }

  /** The public static methods from integers to an integer. */
  private static List<Method> methodsOf(Class<?> type) {
    return Arrays.stream(type.getMethods())
        .filter(method -> Modifier.isStatic(method.getModifiers()))
        .filter(method -> INTEGERS.contains(method.getReturnType()))
        .filter(method -> INTEGERS.containsAll(List.of(method.getParameterTypes())))
        .toList();
  }

  private void check(SourceClass source, Analyses analyses) {
    String name = Syntax.elementOf(source.classes().get(0).getLeaf()).toString();
    Class<?> type =
        CLASSES.stream().filter(c -> c.getName().equals(name)).findFirst().orElseThrow();

    source.bodies().stream()
        .filter(body -> body.method() != null && body.owner().toString().equals(name))
        .forEach(
            body ->
                methodsOf(type).stream()
                    .filter(method -> signatureOf(method).equals(body.method().toString()))
                    .forEach(method -> check(method, analyses.thorough(body))));
  }

  private static String signatureOf(Method method) {
    return Arrays.stream(method.getParameterTypes())
        .map(Class::getName)
        .collect(Collectors.joining(",", method.getName() + "(", ")"));
  }

  private void check(Method method, Analysis analysis) {
    Program program = analysis.program();
    int width = typeOf(method.getReturnType()).width();
    Value always = Flow.of(program, Map.of(), true).valueOf(program.results(), width);
    methods++;
    bounded += always.isAny() ? 0 : 1;
    for (int round = Campaign.count(200); round > 0; round--) {
      List<List<Long>> facts =
          Arrays.stream(method.getParameterTypes()).map(type -> someValues(typeOf(type))).toList();
      Value here =
          Flow.of(program, rangesOf(analysis, facts), true).valueOf(program.results(), width);
      for (int call = 0; call < CALLS_FOR_EACH_RANGE; call++) {
        List<Long> arguments = facts.stream().map(dice::pick).toList();
        OptionalLong result = Runner.call(method, null, arguments);
        calls++;
        if (result.stream().anyMatch(value -> !always.contains(value) || !here.contains(value))) {
          wrong.add(method + " on " + arguments + " is " + result + ": " + always + ", " + here);
          return;
        }
      }
    }
  }

  private List<Long> someValues(IntType type) {
    return dice.oneIn(3) ? List.of(dice.value(type)) : Inputs.random(dice, type, 32).values();
  }

  /** For each parameter, which are the first inputs, the least value that holds its list. */
  private static Map<Term, Value> rangesOf(Analysis analysis, List<List<Long>> facts) {
    Map<Term, Value> ranges = new HashMap<>();
    Iterator<Term.Variable> inputs = analysis.sourceMap().subjects().keySet().iterator();
    for (List<Long> values : facts) {
      Term parameter = inputs.next();
      values.forEach(
          value -> ranges.merge(parameter, Value.constant(parameter.width(), value), Value::join));
    }
    return ranges;
  }

  private static IntType typeOf(Class<?> primitive) {
    return IntType.valueOf(primitive.getName().toUpperCase(Locale.ROOT));
  }
}
