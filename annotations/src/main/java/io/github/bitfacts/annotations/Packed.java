package io.github.bitfacts.annotations;

import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.RetentionPolicy.CLASS;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;

/**
 * Generates a class that keeps a record's components in one {@code int} or {@code long}.
 *
 * <pre>
 * &#64;Packed
 * record Header(&#64;Range(from = 0, to = 15) int version, boolean urgent) {}
 *
 * int word = HeaderBits.pack(5, true);
 * int version = HeaderBits.version(word);
 * </pre>
 *
 * <p>A component is an integer, a boolean or an enum. It takes the fewest bits that hold its
 * values, or those that {@link Width} gives it. The first component is the most significant and the
 * last ends at bit 0. The word is an {@code int} up to 32 bits and a {@code long} up to 64.
 *
 * <p>The class for {@code Header} is {@code HeaderBits}, in the same package; for a nested {@code
 * Outer.Header} it is {@code Outer_HeaderBits}.
 */
@Documented
@Retention(CLASS)
@Target(TYPE)
public @interface Packed {}
