package io.github.bitfacts.checker.differential;

import io.github.bitfacts.checker.BitFactsChecker;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import javax.annotation.processing.Processor;

/** The checker under test: this build's, or the jar that {@code campaign.checker} names. */
final class Checker {
  private static final ClassLoader LOADER = loader(System.getProperty("campaign.checker"));

  private Checker() {}

  static Processor create() {
    try {
      return LOADER
          .loadClass(BitFactsChecker.class.getName())
          .asSubclass(Processor.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("no checker in " + System.getProperty("campaign.checker"), e);
    }
  }

  private static ClassLoader loader(String jar) {
    if (jar == null) {
      return Checker.class.getClassLoader();
    }
    try {
      URL[] path = {Path.of(jar).toUri().toURL()};
      return new URLClassLoader(path, ClassLoader.getPlatformClassLoader());
    } catch (MalformedURLException e) {
      throw new IllegalArgumentException(jar, e);
    }
  }
}
