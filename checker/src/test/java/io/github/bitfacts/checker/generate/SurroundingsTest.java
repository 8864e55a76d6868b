package io.github.bitfacts.checker.generate;

import static com.google.common.truth.Truth.assertThat;
import static java.lang.reflect.Modifier.isPublic;

import io.github.bitfacts.annotations.Packed;
import io.github.bitfacts.checker.BitFactsChecker;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Generated classes fit in wherever their source stands, and whatever things are called there. */
class SurroundingsTest {
  private static final String POINT = "record Point(@Range(from = 0, to = 9) int x, byte y) {}";

  @Test
  void aClassIsPublicOnlyIfItsSourceCanBeSeenFromEverywhere() {
    Build build =
        Build.of(
            Build.file(
                "p.Open",
                "public class Open { @Packed public "
                    + POINT
                    + " @Guarded @Bits(\"x\") protected @interface Bit {} }"),
            Build.file("p.Shut", "class Shut { interface Deep { @Packed " + POINT + " } }"));
    assertThat(isPublic(build.load("p.Open_PointBits").getModifiers())).isTrue();
    assertThat(isPublic(build.load("p.Open_BitGuard").getModifiers())).isFalse();
    assertThat(isPublic(build.load("p.Shut_Deep_PointBits").getModifiers())).isFalse();
  }

  @Test
  void theOutputIsTheSameOnEveryBuildAndDrawsItsLayout() {
    JavaFileObject point = Build.file("Point", "@Packed " + POINT);
    String source = Build.of(point).source("PointBits");
    assertThat(Build.of(point).source("PointBits")).isEqualTo(source);
    assertThat(source).doesNotContain("SuppressWarnings");
    assertThat(source)
        .contains(
            """
             *   11 8   7 0
             * +------+-----+
             * | x    | y   |
             * +------+-----+
            """);
  }

  @Test
  void componentsMayBeCalledAlmostAnything() {
    Build build =
        Build.of(
            Build.file(
                "Odd$",
                """
                @Packed record Odd$(
                    @Bits("x0") int word, boolean packed, boolean bits, boolean components, boolean a,
                    @Bits("xx") int A_SHIFT, @Range(to = 200, unsigned = true) byte Byte, boolean $L,
                    @Width(9) byte b, boolean bBits, boolean equals, boolean gr\u00f6\u00dfe) {}
                """),
            Build.file(
                "Loud",
                "@Packed record Loud(@Bits(\"xx\") int BITS, @Bits(\"x0\") int Integer) {}"));
    Object word =
        build.call(
            "Odd$Bits",
            "pack",
            2,
            true,
            false,
            true,
            true,
            3,
            (byte) 200,
            true,
            (byte) -1,
            false,
            true,
            true);
    assertThat(word).isEqualTo(0b10_1_0_1_1_11_11001000_1_111111111_0_1_1);
    assertThat(build.call("Odd$Bits", "toString", word))
        .isEqualTo(build.call("Odd$Bits", "unpack", word).toString());
    assertThat(build.call("LoudBits", "isValid", 0b1110)).isEqualTo(true);
    assertThat(build.call("LoudBits", "isValid", 0b1_0000)).isEqualTo(false);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "p."})
  void theUsersTypesMayShareNamesWithThoseThatTheCodeNeeds(String prefix) {
    String ours = "@io.github.bitfacts.annotations.Range(from = 1, to = 200, unsigned = true)";
    List<JavaFileObject> files = new ArrayList<>();
    for (String name :
        "String Integer Byte IllegalArgumentException Range Generated".split(" ", -1)) {
      files.add(Build.file(prefix + name, "enum " + name + " { A, B, C }"));
    }
    files.add(
        Build.file(
            prefix + "R",
            "@Packed record R(String s, Range r, Generated g, " + ours + " byte b) {}"));
    files.add(Build.file(prefix + "Tests", "@Guarded " + ours + " @interface Tests {}"));
    Build build = Build.of(files.toArray(JavaFileObject[]::new));
    assertThat(build.call(prefix + "RBits", "toString", 0b10_01_00_00000111))
        .isEqualTo("R[s=C, r=B, g=A, b=7]");
    assertThat(build.call(prefix + "TestsGuard", "test", (byte) 201)).isEqualTo(false);
  }

  @Test
  void aNamedFactIsSpelledOutWhereItsNameCannotBeUsed() {
    Build build =
        Build.of(
            Build.file(
                "Outer",
                """
                import java.lang.annotation.*;
                class Outer {
                  @Range(from = 0, to = 7) @interface Open {}
                  @Open @Range(from = 1) private @interface Hidden {}
                  @Guarded @Bits("x1") @Target(ElementType.FIELD) @interface OnFields {}
                  @Packed record R(@Hidden int a) {}
                }
                """));
    assertThat(build.source("Outer_RBits"))
        .contains("@Outer.Open @Range(from = 1) int a(int word)");
    assertThat(build.source("Outer_OnFieldsGuard"))
        .contains("@Bits(\"x1\") int require(int value)");
  }

  @Test
  void anEnumMayUseTheClassThatPacksIt() {
    Build build =
        Build.of(
            Build.file("p.Word", "@Packed record Word(Op op, EnumValues other, byte size) {}"),
            Build.file("p.EnumValues", "enum EnumValues { ONLY }"),
            Build.file(
                "p.Op", "enum Op { NOP(WordBits.withSize(0, (byte) 1)); Op(int template) {} }"));
    assertThat(build.call("p.Op", "valueOf", "NOP").toString()).isEqualTo("NOP");
    assertThat(build.call("p.WordBits", "toString", 1))
        .isEqualTo("Word[op=NOP, other=ONLY, size=1]");
  }

  @Test
  void aDeprecatedSourceDrawsNoWarning() {
    Build build =
        Build.of(
            Build.file("Old", "@Deprecated(forRemoval = true) @Packed record Old(boolean on) {}"));
    assertThat(build.call("OldBits", "pack", true)).isEqualTo(1);
  }

  @Test
  void aRecordWaitsForWhatOtherProcessorsGenerate() {
    Build build =
        Build.of(
            Build.compiler().withProcessors(new BitFactsChecker(), new LateWriter()),
            Build.file("A", "@Packed record A(Late late) {}"),
            Build.file("B", "@Packed record B(@Range(from = 0, to = Late.MAX) int n) {}"),
            Build.file("C", "@Packed record C(@Late.Small int n) {}"));
    assertThat(build.source("ABits")).contains("BITS = 2;");
    assertThat(build.source("BBits")).contains("BITS = 3;");
    assertThat(build.source("CBits")).contains("BITS = 4;");
  }

  @SupportedAnnotationTypes("*")
  private static final class LateWriter extends AbstractProcessor {
    private boolean written;

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (!written) {
        written = true;
        try (Writer out = processingEnv.getFiler().createSourceFile("Late").openWriter()) {
          out.write("enum Late { X, Y, Z; static final int MAX = 5;");
          out.write("@io.github.bitfacts.annotations.Bits(\"xxxx\") @interface Small {} }");
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }

  @Test
  void modulesGetTheirClassesWhetherOrNotTheyReadJavaCompiler(@TempDir Path root) throws Exception {
    for (String module : List.of("bare", "tooled")) {
      Path directory = Files.createDirectories(root.resolve("src").resolve(module).resolve(module));
      String tools = module.equals("tooled") ? "requires static java.compiler;" : "";
      Files.writeString(
          directory.resolveSibling("module-info.java"),
          "module %s { requires static transitive io.github.bitfacts.annotations; %s exports %s; }"
              .formatted(module, tools, module));
      String point = "@Packed public " + POINT;
      Files.writeString(
          directory.resolve("Point.java"),
          Build.file(module + ".Point", point).getCharContent(true));
    }
    Path annotations =
        Path.of(Packed.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path out = Files.createDirectory(root.resolve("out"));
    List<String> options =
        List.of(
            "-Xlint:all,-processing",
            "-Werror",
            "--module-path=" + annotations,
            "--module-source-path=" + root.resolve("src"),
            "--module=bare,tooled",
            "-d",
            out.toString());
    StringWriter log = new StringWriter();
    JavaCompiler.CompilationTask task =
        ToolProvider.getSystemJavaCompiler().getTask(log, null, null, options, null, null);
    task.setProcessors(List.of(new BitFactsChecker()));

    boolean compiled = task.call();

    assertThat(log.toString()).isEmpty();
    assertThat(compiled).isTrue();
    assertThat(Files.exists(out.resolve("bare/bare/PointBits.class"))).isTrue();
    assertThat(Files.exists(out.resolve("tooled/tooled/PointBits.class"))).isTrue();
  }
}
