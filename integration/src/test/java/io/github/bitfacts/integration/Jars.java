package io.github.bitfacts.integration;

import java.io.File;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The jars under test, and those that the build fetched to test them with. */
final class Jars {
  static final Path CHECKOUT = Path.of("").toAbsolutePath().getParent();
  static final Path ANNOTATIONS = CHECKOUT.resolve("annotations/target/bitfacts-annotations.jar");
  static final Path CHECKER = CHECKOUT.resolve("checker/target/bitfacts-checker.jar");

  static final Path CHECKER_FRAMEWORK = input("checker.jar");
  static final Path CHECKER_QUAL = input("checker-qual.jar");
  static final Path JETBRAINS = input("annotations.jar");
  static final Path LOMBOK = input("lombok.jar");
  static final Path ZXING_SOURCES = input("core-sources.jar");

  private Jars() {}

  static String searchPath(Path... entries) {
    return Stream.of(entries).map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  /** A command of the JDK that runs the tests. */
  static String jdkTool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  private static Path input(String name) {
    return CHECKOUT.resolve("integration/target/inputs").resolve(name);
  }
}
