package io.github.bitfacts.checker.differential;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;

/** Calls compiled code with arguments given as longs. */
final class Runner {
  private final Batch batch;
  private final ClassLoader parent;
  private final String className;
  private Constructor<?> constructor;
  private Method run;

  /** For the subject at this place in a batch. */
  Runner(Batch batch, ClassLoader parent, int index) {
    this.batch = batch;
    this.parent = parent;
    this.className = Batch.className(index);
  }

  /** What {@code run} returns on a new object; empty if it, or the constructor, throws. */
  OptionalLong run(List<Long> arguments) {
    try {
      if (run == null) {
        load();
      }
      return call(run, constructor.newInstance(), arguments);
    } catch (InvocationTargetException e) {
      return thrown(e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  /** The next run starts with no class initialized. */
  void unload() {
    run = null;
  }

  private void load() throws ReflectiveOperationException {
    Class<?> type = batch.loader(parent, className).loadClass(className);
    constructor = type.getDeclaredConstructor();
    run =
        Arrays.stream(type.getDeclaredMethods())
            .filter(method -> method.getName().equals("run"))
            .findFirst()
            .orElseThrow();
    constructor.setAccessible(true);
    run.setAccessible(true);
  }

  /** Generated code causes no error but that of a class initializer that throws. */
  private static OptionalLong thrown(Throwable cause) {
    if (cause instanceof Error error
        && !(error instanceof ExceptionInInitializerError)
        && !String.valueOf(error.getMessage()).startsWith("Could not initialize class")) {
      throw error;
    }
    return OptionalLong.empty();
  }

  static OptionalLong call(Method method, Object receiver, List<Long> arguments) {
    Class<?>[] types = method.getParameterTypes();
    Object[] boxed = new Object[types.length];
    Arrays.setAll(boxed, i -> box(types[i], arguments.get(i)));
    try {
      Object result = method.invoke(receiver, boxed);
      return OptionalLong.of(result instanceof Character c ? c : ((Number) result).longValue());
    } catch (InvocationTargetException e) {
      return thrown(e.getCause());
    } catch (IllegalAccessException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  private static Object box(Class<?> type, long value) {
    return switch (type.getName()) {
      case "byte" -> (byte) value;
      case "short" -> (short) value;
      case "char" -> (char) value;
      case "int" -> (int) value;
      default -> value;
    };
  }
}
