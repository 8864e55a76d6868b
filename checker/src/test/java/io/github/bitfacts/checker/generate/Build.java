package io.github.bitfacts.checker.generate;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import io.github.bitfacts.checker.BitFactsChecker;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** Sources compiled with the checker under javac's strictest lint, and the classes they gave. */
final class Build {
  private static final String IMPORT = "import io.github.bitfacts.annotations.*; ";

  private final Compilation compilation;
  private final ClassLoader loader = new Loader();

  private Build(Compilation compilation) {
    this.compilation = compilation;
  }

  /** A source file, with the annotations imported on its first line. */
  static JavaFileObject file(String qualifiedName, String text) {
    int dot = qualifiedName.lastIndexOf('.');
    String header = dot < 0 ? "" : "package " + qualifiedName.substring(0, dot) + "; ";
    return JavaFileObjects.forSourceString(qualifiedName, header + IMPORT + text);
  }

  /** Generated code must pass without the solver's help. */
  static Compiler compiler(String... options) {
    List<String> all = new ArrayList<>(List.of(options));
    all.addAll(List.of("-Xlint:all,-processing", "-Werror", "-Abitfacts.solver=off"));
    return Compiler.javac().withProcessors(new BitFactsChecker()).withOptions(all);
  }

  /** Compiles sources that must draw no diagnostic. */
  static Build of(JavaFileObject... files) {
    return of(compiler(), files);
  }

  static Build of(Compiler compiler, JavaFileObject... files) {
    Compilation compilation = compiler.compile(files);
    assertThat(compilation.diagnostics()).isEmpty();
    return new Build(compilation);
  }

  String source(String qualifiedName) {
    try {
      return compilation
          .generatedSourceFile(qualifiedName)
          .orElseThrow()
          .getCharContent(false)
          .toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Class<?> load(String binaryName) {
    try {
      return loader.loadClass(binaryName);
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  /**
   * The result of {@code Class.method(arguments)}, where the arguments' types pick the overload.
   */
  Object call(String className, String methodName, Object... arguments) {
    MethodType wanted =
        MethodType.methodType(
                void.class, Arrays.stream(arguments).map(Object::getClass).toArray(Class<?>[]::new))
            .unwrap();
    try {
      Method method = load(className).getDeclaredMethod(methodName, wanted.parameterArray());
      method.setAccessible(true);
      return method.invoke(null, arguments);
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof RuntimeException thrown) {
        throw thrown;
      }
      throw new LinkageError(className + "." + methodName, e);
    }
  }

  private final class Loader extends ClassLoader {
    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      JavaFileObject file =
          compilation
              .generatedFile(StandardLocation.CLASS_OUTPUT, name.replace('.', '/') + ".class")
              .orElseThrow(() -> new ClassNotFoundException(name));
      try (InputStream in = file.openInputStream()) {
        byte[] bytes = in.readAllBytes();
        return defineClass(name, bytes, 0, bytes.length);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
