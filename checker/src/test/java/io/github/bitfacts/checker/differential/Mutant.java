package io.github.bitfacts.checker.differential;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.JavaFileObjects;
import io.github.bitfacts.checker.javac.InternalsAccess;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A second copy of the checker and its tests, with one line of one source file changed. */
final class Mutant extends ClassLoader {
  private static final String ROOT = "io.github.bitfacts.checker.";

  private final Batch changed = new Batch();

  /** Fails unless the class, such as {@code domain.Sums}, has the text exactly once. */
  Mutant(String className, String right, String wrong) throws IOException {
    super(Mutant.class.getClassLoader());
    // The dataflow library stays in the parent loader, and needs javac's internals there.
    assertThat(InternalsAccess.obtain()).isTrue();
    String name = ROOT + className;
    String source = Files.readString(Path.of("src/main/java", name.replace('.', '/') + ".java"));
    assertWithMessage("occurrences of '%s' in %s", right, className)
        .that(Pattern.compile(right, Pattern.LITERAL).matcher(source).results().count())
        .isEqualTo(1);
    changed.compile(
        List.of(JavaFileObjects.forSourceString(name, source.replace(right, wrong))),
        List.of(),
        "-proc:none",
        "-cp",
        System.getProperty("java.class.path"));
    assertThat(changed.errors()).isEmpty();
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith(ROOT)) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      byte[] bytes = changed.classFile(name) != null ? changed.classFile(name) : original(name);
      return defineClass(name, bytes, 0, bytes.length);
    }
  }

  private byte[] original(String name) throws ClassNotFoundException {
    try (InputStream file = getParent().getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (file == null) {
        throw new ClassNotFoundException(name);
      }
      return file.readAllBytes();
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
