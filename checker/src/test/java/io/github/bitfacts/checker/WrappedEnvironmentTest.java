package io.github.bitfacts.checker;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import io.github.bitfacts.checker.testing.Javac;
import io.github.bitfacts.checker.testing.Marks;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.lang.model.element.Element;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;

/**
 * IntelliJ wraps javac's environment, to learn which source gave which file. So does Gradle, which
 * the integration tests run.
 */
class WrappedEnvironmentTest {
  private static final List<JavaFileObject> SOURCES =
      List.of(
          Javac.source(
              "Sample",
              """
              class Sample {
                @Packed record Flags(@Bits("xx") int low) {}
                @Guarded @Bits("xx") @interface Low {}

                int good = Sample_FlagsBits.pack(3);
                int bad = Sample_FlagsBits.pack(4); // error: violated
              }
              """));

  /** The originating elements of each file that was written through a wrapper's filer. */
  private final List<String> origins = new ArrayList<>();

  @Test
  void intelliJCapturesItInTheHandlerOfAProxy() {
    assertWorks(javac -> proxyFor(javac, recording(javac.getFiler())));
  }

  @Test
  void wrappersMayNest() {
    assertWorks(
        javac -> {
          Filer filer = recording(javac.getFiler());
          return proxyFor(proxyFor(javac, filer), filer);
        });
  }

  @Test
  void anEnvironmentWithNoJavacInsideIsOneError() {
    Compilation compilation =
        compile(
            List.of(Javac.source("Sample", "class Sample {}")),
            javac -> {
              Supplier<Object> hidden = () -> javac;
              return proxy(
                  ProcessingEnvironment.class,
                  (self, method, arguments) -> method.invoke(hidden.get(), arguments));
            });
    assertThat(compilation.errors()).hasSize(1);
    assertThat(Javac.message(compilation.errors().get(0))).contains("runs only in javac");
  }

  /**
   * Each file must have exactly one originating element, or the tool cannot tell when it is stale.
   */
  private void assertWorks(UnaryOperator<ProcessingEnvironment> wrap) {
    assertThat(Marks.mismatches(SOURCES, compile(SOURCES, wrap))).isEmpty();
    assertThat(origins).containsExactly("[Sample.Flags]", "[Sample.Low]");
  }

  private static Compilation compile(
      List<JavaFileObject> sources, UnaryOperator<ProcessingEnvironment> wrap) {
    Processor checker = new BitFactsChecker();
    InvocationHandler wrapping =
        (self, method, arguments) ->
            method.getName().equals("init")
                ? method.invoke(checker, wrap.apply((ProcessingEnvironment) arguments[0]))
                : method.invoke(checker, arguments);
    return Compiler.javac().withProcessors(proxy(Processor.class, wrapping)).compile(sources);
  }

  private Filer recording(Filer filer) {
    return proxy(
        Filer.class,
        (self, method, arguments) -> {
          if (method.getName().equals("createSourceFile")) {
            origins.add(List.of((Element[]) arguments[1]).toString());
          }
          return method.invoke(filer, arguments);
        });
  }

  private static ProcessingEnvironment proxyFor(ProcessingEnvironment delegate, Filer filer) {
    return proxy(
        ProcessingEnvironment.class,
        new InvocationHandler() {
          @Override
          public Object invoke(Object self, Method method, Object[] arguments) throws Exception {
            return method.getName().equals("getFiler") ? filer : method.invoke(delegate, arguments);
          }
        });
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    ClassLoader loader = WrappedEnvironmentTest.class.getClassLoader();
    return type.cast(Proxy.newProxyInstance(loader, new Class<?>[] {type}, handler));
  }
}
