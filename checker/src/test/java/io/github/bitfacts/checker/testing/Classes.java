package io.github.bitfacts.checker.testing;

import com.google.testing.compile.Compilation;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** Loads the classes that a compilation wrote. */
public final class Classes extends ClassLoader {
  private final List<Compilation> compilations;

  /** A class comes from the first compilation that has it. */
  public Classes(Compilation... compilations) {
    super(Classes.class.getClassLoader());
    this.compilations = List.of(compilations);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    String file = name.replace('.', '/') + ".class";
    for (Compilation compilation : compilations) {
      Optional<JavaFileObject> found =
          compilation.generatedFile(StandardLocation.CLASS_OUTPUT, file);
      if (found.isPresent()) {
        try (InputStream in = found.get().openInputStream()) {
          byte[] bytes = in.readAllBytes();
          return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
          throw new ClassNotFoundException(name, e);
        }
      }
    }
    throw new ClassNotFoundException(name);
  }

  /** The tests' own class path, after one more directory. */
  public static String pathWith(Path directory) {
    return directory + File.pathSeparator + System.getProperty("java.class.path");
  }

  /** Writes the classes of a compilation under a directory, for use on a class path. */
  public static void writeTo(Path directory, Compilation compilation) throws IOException {
    for (JavaFileObject file : compilation.generatedFiles()) {
      Path target = directory.resolve(file.getName().replaceFirst("^/CLASS_OUTPUT/", ""));
      Files.createDirectories(target.getParent());
      try (InputStream in = file.openInputStream()) {
        Files.write(target, in.readAllBytes());
      }
    }
  }
}
