package io.github.bitfacts.checker.contract;

import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;

/** The qualified names of the annotations that the checker reads. */
public final class Names {
  public static final String PACKAGE = "io.github.bitfacts.annotations";
  public static final String BITS = PACKAGE + ".Bits";
  public static final String RANGE = PACKAGE + ".Range";
  public static final String REVEAL = PACKAGE + ".Reveal";
  public static final String TESTS = PACKAGE + ".Tests";
  public static final String PACKED = PACKAGE + ".Packed";
  public static final String WIDTH = PACKAGE + ".Width";
  public static final String GUARDED = PACKAGE + ".Guarded";

  private Names() {}

  /** Whether the generator has anything to do, or to refuse, for an annotation of this type. */
  public static boolean asksForGeneration(TypeElement annotationType) {
    Name name = annotationType.getQualifiedName();
    return name.contentEquals(PACKED) || name.contentEquals(GUARDED);
  }

  /** Whether this is {@code @Packed}, {@code @Guarded} or {@code @Width}. */
  public static boolean shapesGeneration(TypeElement annotationType) {
    return asksForGeneration(annotationType)
        || annotationType.getQualifiedName().contentEquals(WIDTH);
  }
}
