package io.github.bitfacts.annotations;

import static java.lang.annotation.ElementType.ANNOTATION_TYPE;
import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.LOCAL_VARIABLE;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.TYPE_USE;
import static java.lang.annotation.RetentionPolicy.CLASS;

import java.lang.annotation.Documented;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;

/**
 * Declares the bounds and the stride of an integer. Compilation fails wherever they are not proved.
 *
 * <pre>
 * &#64;Range(from = 0, to = 255) int level;
 * &#64;Range(from = 0, multipleOf = 8) long offset;
 * &#64;Range(to = 200, unsigned = true) byte speed;
 * </pre>
 *
 * <p>Both bounds are inclusive, and an omitted one is the limit of the annotated type. The
 * {@linkplain io.github.bitfacts.annotations package description} says where a fact may stand.
 *
 * @see Bits
 */
@Documented
@Retention(CLASS)
@Target({FIELD, METHOD, PARAMETER, LOCAL_VARIABLE, ANNOTATION_TYPE, TYPE_USE})
@Repeatable(Range.List.class)
public @interface Range {
  /**
   * The lower bound. If omitted, it is the least value of the type: 0 when {@link #unsigned}.
   *
   * @return the least value allowed
   */
  long from() default Long.MIN_VALUE;

  /**
   * The upper bound. If omitted, it is the greatest value of the type. The bounds of an {@link
   * #unsigned} {@code long} are read as unsigned too, so {@code -1L} is 2<sup>64</sup> - 1.
   *
   * @return the greatest value allowed
   */
  long to() default Long.MAX_VALUE;

  /**
   * The stride: any positive number, not only a power of two.
   *
   * @return a number that divides every value
   */
  long multipleOf() default 1;

  /**
   * Whether the other three elements speak of the value read as unsigned.
   *
   * @return true to read the type's top bit as a digit, not as a sign
   */
  boolean unsigned() default false;

  /** Holds repeated {@link Range} annotations. The compiler writes it; you need not. */
  @Documented
  @Retention(CLASS)
  @Target({FIELD, METHOD, PARAMETER, LOCAL_VARIABLE, ANNOTATION_TYPE, TYPE_USE})
  @interface List {
    /**
     * The repeated facts.
     *
     * @return facts that all hold
     */
    Range[] value();
  }
}
