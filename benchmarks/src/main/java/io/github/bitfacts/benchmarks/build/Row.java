package io.github.bitfacts.benchmarks.build;

import io.github.bitfacts.benchmarks.harness.Folders;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A body of sources, and the checker's options for it. */
enum Row {
  ZXING("zxing"),
  JAVA_BASE("java.base"),
  LINT_OFF("lint-off"),
  FACTS_10K("facts-10k"),
  FACTS_100K("facts-100k");

  private final String label;

  Row(String label) {
    this.label = label;
  }

  boolean takes(Tool tool) {
    return this != JAVA_BASE || tool.kind() != Tool.Kind.VALUE_CHECKER;
  }

  List<String> options(Tool tool, Path sources) {
    if (this == JAVA_BASE) {
      return List.of("--patch-module", "java.base=" + sources);
    }
    boolean isLintOff = this == LINT_OFF && tool.kind() == Tool.Kind.BITFACTS;
    return isLintOff ? List.of("-Abitfacts.lint=off") : List.of();
  }

  void writeSources(Path sources, Path inputs, Path jdk) throws IOException {
    switch (this) {
      case ZXING, LINT_OFF ->
          Folders.unzipSources(inputs.resolve("core-sources.jar"), "/", sources);
      case JAVA_BASE -> Folders.unzipSources(jdk.resolve("lib/src.zip"), "/java.base", sources);
      case FACTS_10K -> GeneratedProject.write(sources, 10_000);
      case FACTS_100K -> GeneratedProject.write(sources, 100_000);
    }
  }

  @Override
  public String toString() {
    return label;
  }
}
