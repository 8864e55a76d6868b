package io.github.bitfacts.checker.proof;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.base.Splitter;
import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import io.github.bitfacts.checker.testing.Javac;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every trick is proved, and its broken twin is refuted by an example that reproduces. */
class BitTricksTest {

  private static final Pattern REPORT =
      Pattern.compile(
          "result of (?<method>\\w+)\\(\\).*?required: +(?<from>-?\\d+)(?:\\.\\.(?<to>\\d+))?"
              + ".*example: +(?<inputs>.*?) gives (?<result>\\S+)",
          Pattern.DOTALL);

  @ParameterizedTest
  @CsvSource({"Counting, 11", "Permuting, 12", "Rounding, 11", "Signs, 12", "Lanes, 8"})
  void tricksAreProvedAndTwinsRefuted(String group, int count) throws Exception {
    List<JavaFileObject> sources =
        Stream.of(group, "Zero")
            .map(name -> JavaFileObjects.forResource("tricks/" + name + ".java"))
            .toList();
    Map<String, Method> twins = new TreeMap<>();
    Method[] methods = load(group, sources).getDeclaredMethods();
    for (Method method : methods) {
      if (method.getName().endsWith("Broken")) {
        twins.put(method.getName(), method);
      }
    }
    assertThat(methods).hasLength(2 * count);
    assertThat(twins).hasSize(count);

    for (Diagnostic<?> error : Javac.compile(sources, "-Abitfacts.lint=off").errors()) {
      String message = Javac.message(error);
      Matcher report = REPORT.matcher(message);
      assertWithMessage(message).that(report.find()).isTrue();
      Method twin = twins.remove(report.group("method"));
      assertWithMessage(message).that(twin).isNotNull();
      long result = run(twin, report.group("inputs"));
      assertWithMessage(message).that(result).isEqualTo(Long.parseLong(report.group("result")));
      long from = Long.parseLong(report.group("from"));
      long to = report.group("to") == null ? from : Long.parseLong(report.group("to"));
      assertWithMessage(message).that(result < from || result > to).isTrue();
    }
    assertWithMessage("twins that passed").that(twins).isEmpty();
  }

  /** Compiles without the checker. */
  private static Class<?> load(String name, List<JavaFileObject> sources) throws IOException {
    Compilation compilation =
        Compiler.javac().withOptions("-parameters", "-proc:none").compile(sources);
    byte[] code;
    try (InputStream in =
        compilation
            .generatedFile(StandardLocation.CLASS_OUTPUT, name + ".class")
            .orElseThrow()
            .openInputStream()) {
      code = in.readAllBytes();
    }
    return new ClassLoader() {
      Class<?> define() {
        return defineClass(name, code, 0, code.length);
      }
    }.define();
  }

  private static long run(Method method, String inputs) throws ReflectiveOperationException {
    Map<String, String> literals = Splitter.on(", ").withKeyValueSeparator(" = ").split(inputs);
    List<Object> arguments = new ArrayList<>();
    for (Parameter parameter : method.getParameters()) {
      arguments.add(argument(parameter.getType(), literals.get(parameter.getName())));
    }
    method.setAccessible(true);
    return ((Number) method.invoke(null, arguments.toArray())).longValue();
  }

  private static Object argument(Class<?> type, String literal) {
    long value =
        literal.startsWith("0x")
            ? Long.parseUnsignedLong(literal.substring(2), 16)
            : Long.parseLong(literal);
    return switch (type.getName()) {
      case "short" -> Short.valueOf((short) value);
      case "char" -> Character.valueOf((char) value);
      case "int" -> Integer.valueOf((int) value);
      default -> Long.valueOf(value);
    };
  }
}
