package io.github.bitfacts.checker.specs;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import io.github.bitfacts.checker.testing.Classes;
import io.github.bitfacts.checker.testing.Javac;
import io.github.bitfacts.checker.testing.Marks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code -Abitfacts.specs}, as a user meets it. */
class SpecsTest {
  private static final String LIBRARY =
      """
      package lib;
      import java.util.*;
      public class Codec<E extends Number> extends Base {
        public static final int MAX = 63;
        public static final String LOW = "xx";
        public static int mode;
        public int level;
        public byte[] table;
        public Codec() {}
        public Codec(int level) {}
        public int next() { return 0; }
        public long wide() { return 0; }
        public Integer boxed() { return 0; }
        public byte[] digits() { return null; }
        public void put(int n) {}
        public void put(long n) {}
        public void put(String name, int n) {}
        public void all(int... values) throws java.io.IOException {}
        public int at(java.util.Date date) { return 0; }
        public int at(java.sql.Date date) { return 0; }
        public int of(E number) { return 0; }
        public <T extends CharSequence> int in(T text, Map.Entry<T, int[]>[] pairs) { return 0; }
        public <T extends Runnable> int in(T task, Map.Entry<T, int[]>[] pairs) { return 0; }
        public int span(Range range) { return 0; }
        public static boolean isSquare(int n) { return false; }
        public @io.github.bitfacts.annotations.Range(from = 0) int count() { return 0; }
        @io.github.bitfacts.annotations.Range(from = 0, to = MAX) public @interface Square {}
        public interface Source { int take(int bits); }
        public enum Kind { A, B; public int code() { return 0; } }
        public record Point(int x, int y) {}
        public class Inner { public Inner(int depth) {} }
      }
      class Base { public int base; public int size() { return 0; } }
      class Range {}
      """;

  private static final String NEXT =
      "package lib; class Codec { @Range(from = 0, to = 9) int next(); }";
  private static final String USES_NEXT =
      """
      class Sample {
        @Range(to = 9) int fits(lib.Codec<?> c) { return c.next(); }
        @Range(to = 8) int twin(lib.Codec<?> c) { return c.next(); } // error: unproven
      }
      """;

  @TempDir static Path library;
  @TempDir Path directory;

  @BeforeAll
  static void compileTheLibrary() throws IOException {
    Classes.writeTo(
        library, Javac.compile(List.of(JavaFileObjects.forSourceString("lib.Codec", LIBRARY))));
  }

  private Path write(String name, String text) throws IOException {
    Path file = directory.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private static String[] options(Object paths) {
    return new String[] {"-cp", Classes.pathWith(library), "-Abitfacts.specs=" + paths};
  }

  private void verify(String spec, String code) throws IOException {
    Marks.verify(code, options(write("lib.spec", spec)));
  }

  /** The code has an error of its own, which must wait until the specs are right. */
  private static Diagnostic<? extends JavaFileObject> onlyError(Object paths) {
    Compilation compilation = Javac.compile(USES_NEXT, options(paths));
    assertThat(compilation.diagnostics()).hasSize(1);
    assertThat(Javac.message(compilation.errors().get(0))).startsWith("[bitfacts:invalid] ");
    return compilation.errors().get(0);
  }

  private static void assertError(Path spec, int line, String words) {
    Diagnostic<? extends JavaFileObject> error = onlyError(spec);
    assertThat(Javac.message(error)).contains(words);
    assertThat(error.getSource().getName()).isEqualTo(spec.toString());
    assertThat(error.getLineNumber()).isEqualTo(line);
  }

  @Test
  void factsCountAsIfTheLibraryCarriedThem() throws IOException {
    verify(
        """
        package lib;
        public class Codec<E extends Number> extends Base {
          @Bits("xx") public static int mode;
          @Range(from = 1, to = 9) int level;
          @Range(from = 0, to = 9) byte[] table;
          public Codec(@Range(from = 1, to = 9) int level);
          @Deprecated public @Square int next() { return -1; }
          @Bits("x") Integer boxed();
          @Range(from = 0, to = 9) byte[] digits();
          @Range(to = 7) int count();
          void put(@Range(from = 0) @Range(to = 7) final int n);
          void all(@Bits("x") int... values) throws IOException;
          @Tests(Square.class) static boolean isSquare(int n);
          enum Kind { A, B; @Range(from = 1, to = 2) int code(); }
          record Point(@Range(from = 0) int x, int y) {}
          class Inner { Inner(@Range(from = 0) int depth); }
        }
        """,
        """
        import lib.Codec;
        class Sample {
          void f(Codec<?> c, Codec.Point p, int any) throws Exception {
            @Codec.Square int square = c.next();
            @Range(to = 62) int smaller = c.next(); // error: unproven
            @Bits("x") int bit = c.boxed();
            @Bits("xxx") int bothHold = c.count();
            @Range(from = 0, to = 9) int read = c.level + Codec.mode * 0;
            @Range(from = 0, to = 18) int elements = c.table[0] + c.digits()[0];
            @Range(from = 1, to = 2) int code = Codec.Kind.A.code();
            @Range(from = 0) int x = p.x();
            @Range(from = 0) int y = p.y(); // error: unproven
            c.put(7);
            c.put(8); // error: violated
            c.put(-1); // error: violated
            c.put(8L);
            c.all(0, 1);
            c.all(0, 2); // error: violated
            new Codec<Integer>(9);
            new Codec<Integer>(10); // error: violated
            new Codec<Integer>(10) {}; // error: violated
            new Codec.Point(0, -1);
            new Codec.Point(-1, 0); // error: violated
            c.new Inner(-1); // error: violated
            if (Codec.isSquare(any)) square = any;
            else square = any; // error
          }
          void field(Codec<?> c) { c.level = 0; } // error: violated
          void shared() { Codec.mode++; } // error: unproven
          void element(Codec<?> c) { c.table[0] = 10; } // error: violated
        }
        """);
  }

  @Test
  void overridesLambdasAndReferencesInherit() throws IOException {
    verify(
        "package lib; class Codec { interface Source { @Bits(\"xx\") int take(@Bits(\"x\") int n); } }",
        """
        import lib.Codec.Source;
        class Sample {
          Source fits = n -> n + 2;
          Source lambda = n -> n + 3; // error: unproven
          Source reference = Integer::reverse; // error: unproven
          java.util.function.IntUnaryOperator caller = fits::take; // error: unproven
          class Fits implements Source { public int take(int n) { return n; } }
          class Returns implements Source { public int take(int n) { return 4; } } // error: violated
          class Narrows implements Source { public int take(@Bits("0") int n) { return 0; } } // error: override
          class Plain { public int take(int n) { return 4; } }
          class Pairs extends Plain implements Source {} // error: override
        }
        """);
  }

  @Test
  void theJdkCanBeDescribedAndItsTableStillCounts() throws IOException {
    write("a.spec", "package java.lang; class String { @Range(to = 99) int length(); }");
    write("b.spec", "package java.lang; class Object { @Range(from = 0) int hashCode(); }");
    write(
        "c.spec",
        "package java.util.function; interface IntSupplier { @Bits(\"x\") int getAsInt(); }");
    write(
        "d.spec",
        """
        package java.util;
        class BitSet { void set(@Range(from = 0) int i); @Range(to = 99) int nextSetBit(int i); }
        """);
    Marks.verify(
        """
        import java.util.function.IntSupplier;
        class Sample {
          @Range(from = 0, to = 99) int length(String s) { return s.length(); }
          @Range(from = 0, to = 98) int twin(String s) { return s.length(); } // error: unproven
          @Range(from = -1, to = 99) int next(java.util.BitSet b) { return b.nextSetBit(0); }
          void set(java.util.BitSet b) { b.set(-1); } // error: violated
          IntSupplier two = () -> 2; // error: violated
          class Plain { public int getAsInt() { return 2; } }
          class Pairs extends Plain implements IntSupplier {} // error: override
          record Hashed(int n) {} // error: override
        }
        """,
        options(directory));
  }

  @Test
  void overloadsAreToldApartByTheirErasure() throws IOException {
    verify(
        """
        package lib;
        import java.sql.Date;
        import java.util.*;
        import not.there.Anywhere;
        class Codec {
          @Bits("1") int at(Date date);
          @Bits("1") int of(E number);
          @Bits("1") <U extends Runnable> int in(U task, Map.Entry<U, int[]> pairs[]);
          @Range(from = 1, to = 1) int span(Range range);
        }
        """,
        """
        class Sample {
          void f(lib.Codec<Long> c, java.sql.Date date, Runnable task) {
            @Bits("1") int one = c.at(date) & c.of(1L) & c.in(task, null) & c.span(null);
            one = c.at((java.util.Date) date); // error: unproven
            one = c.in("", null); // error: unproven
          }
        }
        """);
  }

  @Test
  void namedFactsAndConstantsMayComeFromTheSources() throws IOException {
    Path spec =
        write(
            "lib.spec",
            """
            package lib;
            import app.*;
            import static app.Sample.TOP;
            class Codec { @Sample.Even @Range(from = 0, to = TOP) int next(); }
            """);
    String code =
        """
        package app;
        import io.github.bitfacts.annotations.*;
        class Sample {
          static final int TOP = 2 * 4;
          @Bits("...0") @interface Even {}
          @Even @Range(to = 8) int fits(lib.Codec<?> c) { return c.next(); }
          @Range(to = 7) int twin(lib.Codec<?> c) { return c.next(); } // error: unproven
        }
        """;
    Marks.verify(List.of(JavaFileObjects.forSourceString("app.Sample", code)), options(spec));
  }

  /** javac evaluates the same expression in the code, so it is the judge. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-0x8000_0000",
        "(1 << 3L) * 0x2000_0001 + ~5 * 'a' % 7",
        "1L << 33 | 0b101 ^ 3 & 6",
        "-1 >>> 1",
        "-Integer.MIN_VALUE / 2 - +1",
        "Integer.MAX_VALUE + 1",
        "(byte) 200 + (char) -1 + (short) 70_000 + (long) 1e10",
        "java.lang.Character.MAX_VALUE >> lib.Codec.MAX - 60"
      })
  void limitsAreConstantExpressions(String limit) throws IOException {
    verify(
        "package lib; class Codec { void put(@Range(from = %s, to = %s) long n); }"
            .formatted(limit, limit),
        """
        class Sample {
          void fits(lib.Codec<?> c) { c.put((long) (%s)); }
          void twin(lib.Codec<?> c) { c.put(1L + (%s)); } // error: violated
        }
        """
            .formatted(limit, limit));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFFpackage lib;\r\n// \u00e9\r\nclass Codec {\r\n  @Range(to = 9) int next();\r\n}\r\n",
        "package lib; class Codec { @Bits(LOW + \"xx\") @Range(to = MAX / 7) int next(); }",
        "package lib; class Codec { @Range.List({@Range(to = 9), @Range(to = 10)}) int next(); }",
        "package lib; import io.github.bitfacts.annotations.*; class Codec { @Range(to = 9) int next(); }",
        "package lib; class Codec { @io.github.bitfacts.annotations.Range(to = 9) int next(); }",
        NEXT + " class Absent { @Unknown(NOTHING) int f(); class Inner {} }"
      })
  void spellings(String spec) throws IOException {
    verify(spec, USES_NEXT);
  }

  @Test
  void pathsAreFilesOfAnyNameAndDirectories() throws IOException {
    Path file = write("facts.txt", NEXT);
    write("all/deep/lib.astub", NEXT);
    write("all/Empty.java", "");
    write("all/README.md", "# Specs");
    write("all/._lib.spec", "\0");
    Path all = directory.resolve("all");
    for (Object paths : List.of(file, all, all + ", " + file + "," + file)) {
      Marks.verify(USES_NEXT, options(paths));
    }
  }

  @Test
  void anOlderReleaseHasNoModules() throws IOException {
    String specs = "-Abitfacts.specs=" + write("lib.spec", NEXT);
    String path = Classes.pathWith(library);
    Marks.verify(USES_NEXT, "-cp", path, specs, "--release", "8", "-Xlint:-options");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          int next()                              => malformed spec
          int nxet();                             => no method nxet(); it has next()
          void put(short n);                      => no method put(short); it has put(int), put(long), put(String, int)
          void nothingAlike();                    => no method nothingAlike(); remove it
          Codec(long n);                          => no constructor Codec(long); it has Codec(int), Codec()
          int levl;                               => no field levl; it has level
          class Iner {}                           => no class Iner; it has Inner
          int size();                             => only inherits size(); describe it in lib.Base
          int base;                               => only inherits base; describe it in lib.Base
          int at(Date date);                      => at(Date) is ambiguous
          record Point(@Bits("x") int y) {}       => not the components of lib.Codec.Point
          @Bits("x") int wide();                  => the library has long here, not int
          @Bits("2") int next();                  => @Bits
          @Bits int next();                       => needs its element 'value'
          @Bits(1) int next();                    => expected a value of type String
          @Range(from = 9, to = 1) int next();    => from is above to
          @Range(to = -1) int count();            => no int fits
          @Range(max = 9) int next();             => no element 'max'; write from, to
          @Range(to = 1, to = 2) int next();      => given 'to' twice
          @Range(to = 1.5) int next();            => expected a value of type long
          @Range(to = 1 / 0) int next();          => divides by zero
          @Range(to = mode) int next();           => cannot evaluate
          @Range(to = {1}) int next();            => cannot evaluate
          @Range(to = Integer.MAX) int next();    => cannot find the constant Integer.MAX
          @Rnage(to = 9) int next();              => cannot find the annotation @Rnage
          @Bits("x") Codec();                     => not void
          void put(@Bits("x") String s, int n);   => not String
          @Reveal int next();                     => means nothing here
          @Tests(Square.class) int level;         => means nothing here
          @Tests(Square.class) int next();        => returns boolean
          @Tests(Missing.class) boolean isSquare(int n); => cannot find Missing
          @Tests(Square.class) @Tests(Square.class) boolean isSquare(int n); => already
          byte @Bits("x") [] digits();            => not read here
          int next() { @Bits("x") int n; }        => not read here
          @Bits("x") class Inner {}               => not read here
          @Bits("x") @interface Bit {}            => cannot declare a named fact
          """)
  void aWrongDeclarationIsOneErrorAtItsLine(String member, String words) throws IOException {
    assertError(
        write("lib.spec", "package lib;\r\nclass Codec {\r\n" + member + "\r\n}"), 3, words);
  }

  @Test
  void aMethodOutsideAClassIsMalformed() throws IOException {
    assertError(write("Codec.java", "\n@Bits(\"x\") int next();"), 2, "malformed spec");
  }

  @Test
  void aClassThatIsBeingCompiledTakesNoSpec() throws IOException {
    assertError(write("own.spec", "\nclass Sample {}"), 2, "Sample is compiled from source");
  }

  @Test
  void anotherEncodingIsAnError() throws IOException {
    Path spec = directory.resolve("lib.spec");
    assertError(Files.writeString(spec, NEXT + "\n// \u00e9\n", ISO_8859_1), 2, "not UTF-8");
    assertError(Files.writeString(spec, NEXT, UTF_16), 1, "not UTF-8");
  }

  @Test
  void aPathThatGivesNoSpecIsAnError() throws IOException {
    assertThat(Javac.message(onlyError(directory))).contains("no file that ends in .java");
    assertThat(Javac.message(onlyError(directory.resolve("no.spec"))))
        .endsWith("no.spec': there is no such file or directory");
    assertThat(Javac.message(onlyError(directory + ","))).contains("with commas between them");
    Path deep = write("deep.spec", "class C { int n = " + "(".repeat(100_000));
    assertThat(Javac.message(onlyError(deep))).endsWith("deep.spec': it is nested too deeply");
  }

  @Test
  void theManualsExampleHolds() throws IOException {
    Matcher example =
        Pattern.compile("(?s)```astub\n(.*?)```.*?```java specs\n(.*?)```")
            .matcher(Files.readString(Path.of("../docs/options.md")));
    assertThat(example.find()).isTrue();
    verify(example.group(1), example.group(2));
  }
}
