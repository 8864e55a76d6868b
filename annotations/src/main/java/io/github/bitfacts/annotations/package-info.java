/**
 * Facts about integers, which the BitFacts checker proves at compile time.
 *
 * <p>{@link io.github.bitfacts.annotations.Bits} and {@link io.github.bitfacts.annotations.Range}
 * apply to {@code byte}, {@code short}, {@code char}, {@code int}, {@code long} and their boxes: on
 * fields, parameters, results, locals and record components. On an array or varargs they describe
 * the elements. Several facts in one place all hold, and no annotation means any value of the type.
 * Anywhere else they are an error, so that none is ignored in silence.
 *
 * <p>An annotation type that carries facts is a <em>named fact</em>, and stands for them:
 *
 * <pre>
 * &#64;Range(from = 0, to = 63)
 * &#64;interface Square {}
 * </pre>
 *
 * <p>The annotations stay in class files, so that facts reach the users of a library. Nothing needs
 * them at run time.
 */
package io.github.bitfacts.annotations;
