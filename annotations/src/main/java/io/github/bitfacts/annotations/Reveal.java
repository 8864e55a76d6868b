package io.github.bitfacts.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.LOCAL_VARIABLE;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.RetentionPolicy.CLASS;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;

/**
 * Prints what the checker knows of a local, a field or a method's result, as a compiler note. It
 * requires nothing and proves nothing.
 *
 * <pre>
 * &#64;Reveal int index = (hash &amp; 0xF0) &gt;&gt;&gt; 2;
 * </pre>
 */
@Documented
@Retention(CLASS)
@Target({LOCAL_VARIABLE, FIELD, METHOD})
public @interface Reveal {}
