package io.github.bitfacts.checker;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import io.github.bitfacts.checker.testing.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;

/** The checker's own sources keep their facts, and draw no warning. */
class SelfCheckTest {

  @Test
  void theCheckerPassesItself() throws IOException {
    List<JavaFileObject> sources = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        sources.add(JavaFileObjects.forResource(file.toUri().toURL()));
      }
    }
    Stream<String> exports =
        Stream.of("api", "code", "comp", "main", "processing", "tree", "util")
            .map(name -> "--add-exports=jdk.compiler/com.sun.tools.javac." + name + "=ALL-UNNAMED");
    Stream<String> options = Stream.of("-Abitfacts.stats", "-XDshould-stop.ifNoError=FLOW");

    Compilation compilation =
        Javac.compile(sources, Stream.concat(exports, options).toArray(String[]::new));

    assertThat(compilation.errors()).isEmpty();
    assertThat(compilation.warnings()).isEmpty();
    assertThat(String.join("\n", Javac.messages(compilation)))
        .containsMatch("0 failed; facts: \\d{3,} proved");
  }
}
