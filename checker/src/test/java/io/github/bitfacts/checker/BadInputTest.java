package io.github.bitfacts.checker;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import com.sun.source.tree.BreakTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreeScanner;
import io.github.bitfacts.checker.testing.Classes;
import io.github.bitfacts.checker.testing.Javac;
import io.github.bitfacts.checker.testing.Marks;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Broken and unusual input draws the right errors, and no others. */
class BadInputTest {
  private static final String BROKEN_FACT = "@Bits(\"x\") int n = 2;";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int f() { return missing; }",
        "int f() { return \"text\"; }",
        "int f() { }",
        "int f() { int x; return x; }",
        "Missing field;",
        "void f() { Runnable r = () -> missing(); }",
        "void f() { new Missing() {}; }",
        "@Bits(1) int wrongType;",
        "@Range(from = UNKNOWN) int unknownLimit;",
        "@Bits int noValue;",
        "class Cycle extends Cycle {}",
        "void f() {} void f() {}"
      })
  void aClassThatJavacRejectsDrawsNothingOfOurs(String member) {
    List<String> messages =
        Javac.messages(Javac.compile("class Sample { " + BROKEN_FACT + member + " }"));
    assertThat(messages).isNotEmpty();
    assertThat(String.join("\n", messages)).doesNotContain("bitfacts:");
  }

  @ParameterizedTest
  @ValueSource(strings = {"bytodo", "simple"})
  void everyClassIsReportedInOneRun(String policy) {
    Compilation compilation =
        Javac.compile(
            List.of(
                Javac.source(
                    "A", "class A { " + BROKEN_FACT + " } class Second { " + BROKEN_FACT + " }"),
                Javac.source("B", "class B { int f() { return missing; } " + BROKEN_FACT + " }"),
                Javac.source("C", "class C { int f() { } " + BROKEN_FACT + " }"),
                Javac.source("D", "class D { " + BROKEN_FACT + " }")),
            "-XDcompilePolicy=" + policy);

    assertThat(
            compilation.errors().stream()
                .filter(error -> Javac.message(error).startsWith("[bitfacts:violated]"))
                .map(error -> error.getSource().getName()))
        .containsExactly("A.java", "A.java", "D.java");
  }

  @Test
  void anUnknownTypeInOneClassLeavesTheOthersChecked() {
    Compilation compilation =
        Javac.compile(
            List.of(
                Javac.source("A", "class A { Missing field; }"),
                Javac.source("B", "class B { " + BROKEN_FACT + " }")));
    assertThat(String.join("\n", Javac.messages(compilation))).contains("[bitfacts:violated]");
  }

  @Test
  void aSuperclassThatIsDeclaredLaterIsCheckedToo() {
    Marks.verify(
        List.of(
            Javac.source("Child", "class Child extends Parent { }"),
            Javac.source("Parent", "class Parent { " + BROKEN_FACT + " } // error: violated")));
  }

  @Test
  void aFaultInTheCheckerIsReportedAtItsMethod() {
    String code =
        """
        class Sample {
          @Bits("x") int f() { while (true) { break; } return 1; } // error: unchecked
          @Bits("x") int g() { return 2; } // error: violated
        }
        """;
    List<JavaFileObject> sources = List.of(Javac.source("Sample", code));
    Compilation compilation =
        Compiler.javac().withProcessors(new Saboteur(), new BitFactsChecker()).compile(sources);

    assertThat(Marks.mismatches(sources, compilation)).isEmpty();
    assertThat(Javac.messages(compilation).get(0))
        .contains("f() could not be checked: a fault in the checker");
  }

  /** Wipes the target of each break, just before the checker looks at the class. */
  @SupportedAnnotationTypes("*")
  private static final class Saboteur extends AbstractProcessor implements TaskListener {
    @Override
    public synchronized void init(ProcessingEnvironment environment) {
      super.init(environment);
      JavacTask.instance(environment).addTaskListener(this);
    }

    @Override
    public void finished(TaskEvent event) {
      if (event.getKind() == TaskEvent.Kind.ANALYZE) {
        new TreeScanner<Void, Void>() {
          @Override
          public Void visitBreak(BreakTree tree, Void unused) {
            try {
              tree.getClass().getField("target").set(tree, null);
            } catch (ReflectiveOperationException e) {
              throw new LinkageError("javac's break has changed", e);
            }
            return null;
          }
        }.scan(event.getCompilationUnit(), null);
      }
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      return false;
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }
  }

  @Test
  void aMissingClassIsNoCrash(@TempDir Path library) throws IOException {
    Classes.writeTo(
        library,
        Javac.compile(
            """
            @interface GoneNote {}
            class Gone {}
            interface GoneParent { int size(int n); }
            class Kept {
              Gone other;
              @GoneNote static int take(@GoneNote @Bits("x") int n) { return n; }
              static void use(Gone gone) {}
              static class Part implements GoneParent { public int size(int n) { return n; } }
            }
            """));
    for (String gone : List.of("GoneNote", "Gone", "GoneParent")) {
      Files.delete(library.resolve(gone + ".class"));
    }
    String code =
        """
        class User {
          int fits(Kept kept) { return Kept.take(1); }
          int breaks() { return Kept.take(2); } // error: violated
        }
        """;
    String classPath = Classes.pathWith(library);
    Marks.verify(List.of(Javac.source("User", code)), "-cp", classPath, "-Abitfacts.analyze=all");
  }

  @Test
  void packageAndModuleDeclarationsAreLookedAt() {
    Marks.verify(
        List.of(
            JavaFileObjects.forSourceString(
                "p.package-info", "@Digit package p; // error: invalid"),
            JavaFileObjects.forSourceString(
                "p.Digit",
                "package p; @io.github.bitfacts.annotations.Range(to = 9) @interface Digit {}")));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,LF,false",
    "UTF-8,CRLF,true",
    "UTF-8,CR,false",
    "UTF-16,CRLF,false",
    "ISO-8859-1,LF,true"
  })
  void lineEndsTabsAndEncodingsMoveNothing(
      String encoding, String ending, boolean tabs, @TempDir Path folder) throws IOException {
    String text =
        """
        import io.github.bitfacts.annotations.*;
        class Sample { // déjà
                @Range(from = 0, to = 232) int f(boolean größer) {
                        return größer ? 'é' : 0;
                }
        }
        """;
    text = text.replace("\n", ending.replace("CR", "\r").replace("LF", "\n"));
    Path file = folder.resolve("Sample.java");
    Files.writeString(
        file, tabs ? text.replace(" ".repeat(8), "\t") : text, Charset.forName(encoding));

    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (StandardJavaFileManager files = javac.getStandardFileManager(diagnostics, null, null)) {
      List<String> options = List.of("-encoding", encoding, "-d", folder.toString());
      JavaCompiler.CompilationTask task =
          javac.getTask(null, files, diagnostics, options, null, files.getJavaFileObjects(file));
      task.setProcessors(List.of(new BitFactsChecker()));
      assertThat(task.call()).isFalse();
      assertThat(diagnostics.getDiagnostics()).hasSize(1);
      Diagnostic<?> error = diagnostics.getDiagnostics().get(0);
      assertThat(List.of(error.getLineNumber(), error.getColumnNumber()))
          .containsExactly(4L, 31L)
          .inOrder();
      assertThat(Javac.message(error)).contains("größer = true gives 233");
    }
  }
}
