package io.github.bitfacts.checker.javac;

import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import javax.annotation.processing.ProcessingEnvironment;
import org.jspecify.annotations.Nullable;

/** Finds javac's own {@link ProcessingEnvironment} inside the wrappers of Gradle and IntelliJ. */
public final class Environments {
  private static final String JAVAC = "com.sun.tools.javac.processing.JavacProcessingEnvironment";
  private static final int MAX_WRAPPERS = 8;

  private Environments() {}

  /** Returns null under another compiler. */
  public static @Nullable ProcessingEnvironment unwrap(ProcessingEnvironment outermost) {
    ProcessingEnvironment current = outermost;
    for (int depth = 0; current != null && depth < MAX_WRAPPERS; depth++) {
      if (current.getClass().getName().equals(JAVAC)) {
        return current;
      }
      // Gradle's wrapper holds its delegate in a field; IntelliJ's is a proxy whose handler does.
      boolean isProxy = Proxy.isProxyClass(current.getClass());
      current = delegateIn(isProxy ? Proxy.getInvocationHandler(current) : current);
    }
    return null;
  }

  private static @Nullable ProcessingEnvironment delegateIn(Object wrapper) {
    for (Class<?> type = wrapper.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (read(field, wrapper) instanceof ProcessingEnvironment delegate) {
          return delegate;
        }
      }
    }
    return null;
  }

  private static @Nullable Object read(Field field, Object holder) {
    try {
      return field.trySetAccessible() ? field.get(holder) : null;
    } catch (IllegalAccessException e) {
      return null;
    }
  }
}
