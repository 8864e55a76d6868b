package io.github.bitfacts.checker.javac;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.util.List;
import java.util.StringJoiner;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * Opens javac's packages to the checker, so that users need no JVM flags.
 *
 * <p>javac's own {@code -XDaccessInternalAPI} exports them to the processor's class loader. A
 * second, empty compilation with that option and our loader applies it to us. This class runs
 * before then, so it uses only public API.
 */
public final class InternalsAccess {
  private static final List<String> PACKAGES =
      List.of("api", "code", "comp", "main", "model", "processing", "tree", "util");

  private InternalsAccess() {}

  /** Returns whether the internals can now be used. */
  public static boolean obtain() {
    if (isOpen()) {
      return true;
    }
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      return false;
    }
    try (JavaFileManager files = new OwnLoader(compiler.getStandardFileManager(null, null, null))) {
      List<String> options = List.of("-XDaccessInternalAPI", "-proc:none");
      List<JavaFileObject> sources = List.of(new EmptySource());
      // Only parse: a task that ran to its end would close our class loader.
      ((JavacTask) compiler.getTask(Writer.nullWriter(), files, null, options, null, sources))
          .parse();
    } catch (IOException | RuntimeException e) {
      return false;
    }
    return isOpen();
  }

  /** The javac flags that do the same, for when {@link #obtain} fails. */
  public static String flags() {
    Module own = InternalsAccess.class.getModule();
    StringJoiner flags = new StringJoiner(" ");
    for (String name : PACKAGES) {
      flags.add(
          "-J--add-exports=jdk.compiler/com.sun.tools.javac."
              + name
              + "="
              + (own.isNamed() ? own.getName() : "ALL-UNNAMED"));
    }
    return flags.toString();
  }

  private static boolean isOpen() {
    Module javac = JavacTask.class.getModule();
    for (String name : PACKAGES) {
      if (!javac.isExported("com.sun.tools.javac." + name, InternalsAccess.class.getModule())) {
        return false;
      }
    }
    return true;
  }

  /** javac refuses a task with no source. */
  private static final class EmptySource extends SimpleJavaFileObject {
    EmptySource() {
      super(URI.create("string:///Empty.java"), Kind.SOURCE);
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return "";
    }
  }

  private static final class OwnLoader extends ForwardingJavaFileManager<JavaFileManager> {
    OwnLoader(JavaFileManager files) {
      super(files);
    }

    @Override
    public ClassLoader getClassLoader(Location location) {
      return InternalsAccess.class.getClassLoader();
    }
  }
}
