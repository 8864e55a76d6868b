package io.github.bitfacts.checker;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import io.github.bitfacts.checker.testing.Classes;
import io.github.bitfacts.checker.testing.Javac;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * One program for each hole that docs/guarantees.md lists: it compiles with no error, and its
 * {@code run()}, declared to return a digit from 1 to 9, returns something else.
 */
class HolesTest {
  private static final String DIGIT = "@Range(from = 1, to = 9) @interface Digit {} ";

  private static Compilation compile(String members, String... options) {
    Compilation compilation = Javac.compile(DIGIT + "class Sample { " + members + " }", options);
    assertThat(compilation.errors()).isEmpty();
    return compilation;
  }

  private static Object run(Compilation... compilations) throws ReflectiveOperationException {
    ClassLoader loader = new Classes(compilations);
    loader.setDefaultAssertionStatus(false);
    Method run = loader.loadClass("Sample").getDeclaredMethod("run");
    run.setAccessible(true);
    return run.invoke(null);
  }

  @Test
  void suppressions() throws Exception {
    assertThat(
            run(compile("@SuppressWarnings(\"bitfacts\") static @Digit int run() { return 99; }")))
        .isEqualTo(99);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Abitfacts.exclude=Sample.java", "-Abitfacts.violated=warn"})
  void exclusionsAndLoweredSeverities(String option) throws Exception {
    assertThat(run(compile("static @Digit int run() { return 99; }", option))).isEqualTo(99);
  }

  @Test
  void trustedAsserts() throws Exception {
    String code = "static int n = 99; static @Digit int run() { assert n == 1; return n; }";
    assertThat(run(compile(code, "-Abitfacts.trustAsserts"))).isEqualTo(99);
  }

  @Test
  void trustedCounters() throws Exception {
    String code =
        """
        static int n = Integer.MAX_VALUE;
        static @Digit int run() { @Range(from = 0) int c = Math.max(n, 0); c++; return c < 1 ? c : 1; }
        """;
    assertThat(run(compile(code, "-Abitfacts.trustCounters"))).isEqualTo(Integer.MIN_VALUE);
  }

  @Test
  void specsThatAreFalse(@TempDir Path directory) throws Exception {
    Path spec =
        Files.writeString(
            directory.resolve("jdk.spec"),
            "package java.lang; class Integer { @Range(from = 1, to = 9) int parseInt(String s); }");
    String code = "static @Digit int run() { return Integer.parseInt(\"99\"); }";
    assertThat(run(compile(code, "-Abitfacts.specs=" + spec))).isEqualTo(99);
  }

  @Test
  void reflection() throws Exception {
    String code =
        """
        static @Digit int n = 1;
        static @Digit int run() throws Exception {
          Sample.class.getDeclaredField("n").setInt(null, 99);
          return n;
        }
        """;
    assertThat(run(compile(code))).isEqualTo(99);
  }

  @Test
  void reflectionOnAnInferredField() throws Exception {
    String code =
        """
        private static int n = 1;
        static void step() { n = n % 9 + 1; }
        static @Digit int run() throws Exception {
          for (var field : Sample.class.getDeclaredFields()) field.setInt(null, 99);
          return n;
        }
        """;
    assertThat(run(compile(code))).isEqualTo(99);
  }

  @Test
  void aCollectionThatChangesByItself() throws Exception {
    String code =
        """
        static @Digit int run() {
          java.util.List<String> list = new java.util.ArrayList<>() {
            int asked;
            @Override public int size() { return asked++ == 0 ? 1 : 99; }
          };
          return list.size() == 1 ? list.size() : 1;
        }
        """;
    assertThat(run(compile(code))).isEqualTo(99);
  }

  @Test
  void deserialization() throws Exception {
    String code =
        """
        static class Saved implements java.io.Serializable { transient @Digit int n = 1; }
        static @Digit int run() throws Exception {
          var bytes = new java.io.ByteArrayOutputStream();
          new java.io.ObjectOutputStream(bytes).writeObject(new Saved());
          var in = new java.io.ObjectInputStream(new java.io.ByteArrayInputStream(bytes.toByteArray()));
          return ((Saved) in.readObject()).n;
        }
        """;
    assertThat(run(compile(code))).isEqualTo(0);
  }

  /** There is no library to link here, so this shows only that the claim is taken on trust. */
  @Test
  void nativeCode() {
    assertThat(
            compile("static native @Digit int any(); static @Digit int run() { return any(); }")
                .diagnostics())
        .isEmpty();
  }

  @Test
  void calleesCompiledWithoutTheChecker(@TempDir Path library) throws Exception {
    Compilation unchecked =
        Compiler.javac()
            .withOptions("-proc:none")
            .compile(
                Javac.source(
                    "Lib",
                    "class Lib { static @Range(from = 1, to = 9) int get() { return 99; } }"));
    Classes.writeTo(library, unchecked);
    Compilation checked =
        compile("static @Digit int run() { return Lib.get(); }", "-cp", Classes.pathWith(library));
    assertThat(run(checked, unchecked)).isEqualTo(99);
  }

  @Test
  void callersCompiledWithoutTheChecker() throws Exception {
    Compilation checked = compile("static @Digit int same(@Digit int n) { return n; }");
    Method same = new Classes(checked).loadClass("Sample").getDeclaredMethod("same", int.class);
    same.setAccessible(true);
    assertThat(same.invoke(null, 99)).isEqualTo(99);
  }

  @Test
  void overridesThatBreakALibraryContract() throws Exception {
    String code =
        """
        static @Digit int run() throws Exception {
          java.io.InputStream in = new java.io.InputStream() { public int read() { return 3168; } };
          return (in.read() + 1) / 32 + 1;
        }
        """;
    assertThat(run(compile(code))).isEqualTo(100);
  }

  @Test
  void overridesThatWriteTheArrayTheyAreGiven() throws Exception {
    String code =
        """
        static @Digit int run() throws Exception {
          @Digit byte[] digits = {1};
          java.io.OutputStream out = new java.io.ByteArrayOutputStream() { public void write(byte[] all) { all[0] = 99; } };
          out.write(digits);
          return digits[0];
        }
        """;
    assertThat(run(compile(code))).isEqualTo(99);
  }

  /** A race cannot be staged reliably, so this shows only that the racy read is accepted. */
  @Test
  void dataRaces() {
    assertThat(
            compile(
                    "static int n; static @Digit int run() { return n >= 1 && n <= 9 ? n : 1; }"
                        + " static void other() { n = 99; }")
                .diagnostics())
        .isEmpty();
  }

  @Test
  void anObjectSeenBeforeItsInitializationEnds() throws Exception {
    String code =
        """
        static @Digit int seen = 1;
        final @Digit int n;
        Sample() { peek(); n = 1; }
        void peek() { seen = n; }
        static @Digit int run() { new Sample(); return seen; }
        """;
    assertThat(run(compile(code))).isEqualTo(0);
  }

  @Test
  void aClassSeenBeforeItsInitializationEnds() throws Exception {
    String code =
        """
        static @Digit int seen = peek();
        static @Digit int n = 1;
        static @Digit int peek() { return n; }
        static @Digit int run() { return seen; }
        """;
    assertThat(run(compile(code))).isEqualTo(0);
  }

  @Test
  void aNamedFactThatIsMissingFromTheClassPath(@TempDir Path library) throws Exception {
    Compilation lib =
        Javac.compile(
            List.of(
                Javac.source(
                    "Lib",
                    DIGIT
                        + "class Lib { static @Range(to = 9) int same(@Digit int n) { return n;"
                        + " } }")));
    Classes.writeTo(library, lib);
    Files.delete(library.resolve("Digit.class"));
    String classPath = Classes.pathWith(library);
    Compilation user =
        Javac.compile(
            "class Sample { static @Range(to = 9) int run() { return Lib.same(99); } }",
            "-cp",
            classPath);
    assertThat(run(user, lib)).isEqualTo(99);
  }
}
