package io.github.bitfacts.annotations;

import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.RetentionPolicy.CLASS;

import java.lang.annotation.Annotation;
import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;

/**
 * Declares that a true result implies a named fact of the method's one parameter, as it was on
 * entry. The checker proves that from the method's body, and callers rely on it.
 *
 * <pre>
 * &#64;Tests(Square.class)
 * static boolean isSquare(int v) {
 *   return (v &amp; ~63) == 0;
 * }
 * </pre>
 *
 * <p>A false result implies nothing.
 *
 * @see Guarded
 */
@Documented
@Retention(CLASS)
@Target(METHOD)
public @interface Tests {
  /**
   * The named fact.
   *
   * @return an annotation type that carries {@link Bits} or {@link Range}
   */
  Class<? extends Annotation> value();
}
