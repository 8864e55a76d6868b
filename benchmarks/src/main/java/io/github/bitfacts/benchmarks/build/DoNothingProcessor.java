package io.github.bitfacts.benchmarks.build;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/** The baseline: what javac spends on any processor, before the processor does a thing. */
public final class DoNothingProcessor extends AbstractProcessor {
  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return false;
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  /** Writes a jar of this class alone, which javac discovers as it does the checker's. */
  static void writeJar(Path jar) throws IOException {
    String name = DoNothingProcessor.class.getName();
    String classFile = name.replace('.', '/') + ".class";
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
        InputStream code = DoNothingProcessor.class.getResourceAsStream("/" + classFile)) {
      out.putNextEntry(new JarEntry(classFile));
      code.transferTo(out);
      out.putNextEntry(new JarEntry("META-INF/services/" + Processor.class.getName()));
      out.write(name.getBytes(StandardCharsets.UTF_8));
    }
  }
}
