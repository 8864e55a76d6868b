package io.github.bitfacts.checker.differential;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;

/** Calls compiled code with arguments given as longs. */
final class Runner {
  private final Constructor<?> constructor;
  private final Method run;

  /** For the subject at this place in a batch. */
  Runner(ClassLoader loader, int index) {
    try {
      Class<?> type = loader.loadClass(Batch.className(index));
      constructor = type.getDeclaredConstructor();
      run =
          Arrays.stream(type.getDeclaredMethods())
              .filter(method -> method.getName().equals("run"))
              .findFirst()
              .orElseThrow();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
    constructor.setAccessible(true);
    run.setAccessible(true);
  }

  /** What {@code run} returns on a new object; empty if it throws. */
  OptionalLong run(List<Long> arguments) {
    try {
      return call(run, constructor.newInstance(), arguments);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  static OptionalLong call(Method method, Object receiver, List<Long> arguments) {
    Class<?>[] types = method.getParameterTypes();
    Object[] boxed = new Object[types.length];
    Arrays.setAll(boxed, i -> box(types[i], arguments.get(i)));
    try {
      Object result = method.invoke(receiver, boxed);
      return OptionalLong.of(result instanceof Character c ? c : ((Number) result).longValue());
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      return OptionalLong.empty();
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
