package io.github.bitfacts.checker.contract;

/** The qualified names of the annotations that the checker reads. */
public final class Names {
  private static final String PACKAGE = "io.github.bitfacts.annotations.";

  public static final String BITS = PACKAGE + "Bits";
  public static final String RANGE = PACKAGE + "Range";
  public static final String REVEAL = PACKAGE + "Reveal";
  public static final String TESTS = PACKAGE + "Tests";
  public static final String PACKED = PACKAGE + "Packed";
  public static final String WIDTH = PACKAGE + "Width";
  public static final String GUARDED = PACKAGE + "Guarded";

  private Names() {}
}
