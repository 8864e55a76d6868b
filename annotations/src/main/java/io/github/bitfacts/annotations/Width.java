package io.github.bitfacts.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.RetentionPolicy.CLASS;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;

/**
 * Sets how many bits a component of a {@link Packed} record takes, to match an outside format or to
 * leave room for growth.
 *
 * <pre>
 * &#64;Packed
 * record Cell(&#64;Width(4) Colour colour, &#64;Width(12) &#64;Range(from = 0, to = 999) int count) {}
 * </pre>
 *
 * <p>A width states no fact: it must hold every value that the component's type and facts allow.
 * Its target is the component's field, since Java 8 bytecode cannot name record components.
 */
@Documented
@Retention(CLASS)
@Target(FIELD)
public @interface Width {
  /**
   * The width, from 1 to 64.
   *
   * @return a number of bits
   */
  int value();
}
