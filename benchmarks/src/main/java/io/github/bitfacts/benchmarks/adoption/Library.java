package io.github.bitfacts.benchmarks.adoption;

import io.github.bitfacts.benchmarks.harness.Folders;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** A library of the corpus. Its facts and labels are resources under its name. */
enum Library {
  ZXING("core-3.5.4", "com/google/zxing"),
  XZ("xz-1.9", "org/tukaani/xz"),
  DNSJAVA("dnsjava-2.1.9", "org/xbill/DNS");

  private final String artifact;
  private final String packageFolder;

  Library(String artifact, String packageFolder) {
    this.artifact = artifact;
    this.packageFolder = packageFolder;
  }

  /** Writes the library's top package, and those below it, straight into a folder. */
  void writeSources(Path inputs, Path folder) throws IOException {
    Folders.unzipSources(inputs.resolve(artifact + "-sources.jar"), "/" + packageFolder, folder);
    if (this == DNSJAVA) {
      Folders.delete(folder.resolve("spi")); // needs an interface that left the JDK after 8
    }
  }

  List<Position> positions() throws IOException {
    return Listing.read(this + ".facts", Position.FORMAT, Position::of);
  }

  List<Label> labels() throws IOException {
    return Listing.read(this + ".labels", Label.FORMAT, Label::of);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
