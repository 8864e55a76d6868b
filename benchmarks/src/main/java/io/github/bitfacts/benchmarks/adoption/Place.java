package io.github.bitfacts.benchmarks.adoption;

/** Where javac points. Unlike a count of errors, a column stays when a neighbour is proved. */
record Place(String file, int line, int column) {
  @Override
  public String toString() {
    return file + ":" + line + ":" + column;
  }
}
