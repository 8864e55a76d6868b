package io.github.bitfacts.annotations;

import static java.lang.annotation.ElementType.ANNOTATION_TYPE;
import static java.lang.annotation.RetentionPolicy.CLASS;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;

/**
 * Generates run-time checks of a named fact, for values that come from outside the program.
 *
 * <pre>
 * &#64;Guarded
 * &#64;Range(from = 0, to = 63)
 * &#64;interface Square {}
 *
 * &#64;Square int target = SquareGuard.require(in.readInt());
 * </pre>
 *
 * <p>{@code SquareGuard.test(v)} tells whether the fact holds, and the checker knows that it does
 * where the result is true. {@code SquareGuard.require(v)} returns its argument or throws {@link
 * IllegalArgumentException}. Both have an overload for each integer type on which the fact is
 * valid.
 *
 * @see Tests
 */
@Documented
@Retention(CLASS)
@Target(ANNOTATION_TYPE)
public @interface Guarded {}
