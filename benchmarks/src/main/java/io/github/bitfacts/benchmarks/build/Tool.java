package io.github.bitfacts.benchmarks.build;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One way to run javac. */
record Tool(String name, Kind kind, List<String> options) {
  enum Kind {
    PLAIN,
    BASELINE,
    BITFACTS,
    VALUE_CHECKER
  }

  static Tool plain() {
    return new Tool("javac", Kind.PLAIN, List.of("-proc:none"));
  }

  static Tool doNothing(Path work) throws IOException {
    Path jar = work.resolve("do-nothing.jar");
    DoNothingProcessor.writeJar(jar);
    return new Tool("nothing", Kind.BASELINE, List.of("-processorpath", jar.toString()));
  }

  static Tool bitFacts(String name, Path jar) {
    return new Tool(name, Kind.BITFACTS, List.of("-processorpath", jar.toString()));
  }

  static Tool valueChecker(Path inputs) {
    List<String> options = new ArrayList<>();
    for (String name :
        List.of("api", "code", "file", "main", "model", "parser", "processing", "tree", "util")) {
      options.add("-J--add-exports=jdk.compiler/com.sun.tools.javac." + name + "=ALL-UNNAMED");
    }
    options.add("-J--add-opens=jdk.compiler/com.sun.tools.javac.comp=ALL-UNNAMED");
    options.add("-processorpath");
    options.add(inputs.resolve("checker.jar") + File.pathSeparator + qualifiers(inputs));
    options.add("-processor");
    options.add("org.checkerframework.common.value.ValueChecker");
    options.add("-Awarns"); // an error would spare javac the writing of class files
    return new Tool("value", Kind.VALUE_CHECKER, List.copyOf(options));
  }

  /** The jar that the Value Checker needs on the class path too. */
  static Path qualifiers(Path inputs) {
    return inputs.resolve("checker-qual.jar");
  }

  @Override
  public String toString() {
    return name;
  }
}
