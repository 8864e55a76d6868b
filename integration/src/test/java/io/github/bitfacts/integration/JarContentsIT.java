package io.github.bitfacts.integration;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.module.ModuleFinder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class JarContentsIT {
  /** Packages of annotations, whose absence the JVM ignores. */
  private static final Pattern ANNOTATION =
      Pattern.compile("^(javax\\.annotation|org\\.jspecify)\\.|\\.errorprone\\.annotations\\.");

  @Test
  void theCheckerIsSmall() throws IOException {
    assertThat(Files.size(Jars.CHECKER)).isLessThan(3_000_000);
  }

  @Test
  void everyBundledClassIsRelocated() throws IOException {
    assertThat(
            entries(Jars.CHECKER).stream()
                .filter(name -> !name.matches("io/github/bitfacts/(checker|shaded)/.*\\.class"))
                .filter(name -> !name.startsWith("META-INF/") || name.endsWith(".class"))
                .toList())
        .isEmpty();
  }

  @Test
  void noClassThatTheCheckerRefersToIsMissing() {
    StringWriter report = new StringWriter();
    PrintWriter out = new PrintWriter(report);
    ToolProvider jdeps = ToolProvider.findFirst("jdeps").orElseThrow();
    assertThat(jdeps.run(out, out, "-verbose:class", Jars.CHECKER.toString())).isEqualTo(0);
    assertThat(report.toString()).contains("io.github.bitfacts.shaded.sat4j");
    assertThat(
            Pattern.compile("-> (\\S+) +not found")
                .matcher(report.toString())
                .results()
                .map(match -> match.group(1))
                .filter(ANNOTATION.asPredicate().negate())
                .toList())
        .isEmpty();
  }

  @Test
  void theNoticeNamesEveryBundledPackageAndItsLicenceTextIsThere() throws IOException {
    String notice = text(Jars.CHECKER, "META-INF/THIRD-PARTY.txt");
    List<String> packages = matches("shaded/\\S+", notice);
    for (String name : entries(Jars.CHECKER)) {
      boolean isNamed = !name.contains("/shaded/") || packages.stream().anyMatch(name::contains);
      assertWithMessage("the notice covers %s", name).that(isNamed).isTrue();
    }
    assertThat(entries(Jars.CHECKER))
        .containsAtLeastElementsIn(
            matches("META-INF/licenses/\\S+", notice).stream().distinct().toList());
  }

  @Test
  void gradleIsToldToAskWhetherTheProcessorIsIncremental() throws IOException {
    String processor =
        text(Jars.CHECKER, "META-INF/services/javax.annotation.processing.Processor");
    assertThat(text(Jars.CHECKER, "META-INF/gradle/incremental.annotation.processors").strip())
        .isEqualTo(processor.strip() + ",dynamic");
  }

  @Test
  void theAnnotationsAreAModuleOfJava8Classes() throws IOException {
    assertThat(
            ModuleFinder.of(Jars.ANNOTATIONS).find("io.github.bitfacts.annotations").stream()
                .map(module -> module.descriptor().isAutomatic())
                .toList())
        .containsExactly(false);
    for (String name : entries(Jars.ANNOTATIONS)) {
      if (name.startsWith("io/")) {
        int majorVersion = ByteBuffer.wrap(bytes(Jars.ANNOTATIONS, name)).getShort(6);
        assertWithMessage(name).that(majorVersion).isEqualTo(52);
      }
    }
  }

  private static List<String> matches(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group()).toList();
  }

  private static List<String> entries(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList();
    }
  }

  private static String text(Path jar, String name) throws IOException {
    return new String(bytes(jar, name), StandardCharsets.UTF_8);
  }

  private static byte[] bytes(Path jar, String name) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.getInputStream(zip.getEntry(name)).readAllBytes();
    }
  }
}
