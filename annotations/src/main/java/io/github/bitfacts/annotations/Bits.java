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
 * Declares which bits of an integer are fixed. Compilation fails wherever that is not proved.
 *
 * <p>The pattern reads like a binary literal: most significant bit first, {@code 0}, {@code 1}, or
 * {@code x} for either. Bits above the pattern are 0, unless it starts with {@code ...}, which
 * leaves them free. A pattern describes the type's own bits, so on a {@code byte} the eighth is the
 * sign.
 *
 * <pre>
 * &#64;Bits("xx10") int code;         // 2, 6, 10 or 14
 * &#64;Bits("...000") long address;   // any multiple of 8
 * &#64;Bits("10xx_xxxx") byte tail;   // -128 to -65
 * </pre>
 *
 * <p>The {@linkplain io.github.bitfacts.annotations package description} says where a fact may
 * stand.
 *
 * @see Range
 */
@Documented
@Retention(CLASS)
@Target({FIELD, METHOD, PARAMETER, LOCAL_VARIABLE, ANNOTATION_TYPE, TYPE_USE})
@Repeatable(Bits.List.class)
public @interface Bits {
  /**
   * The pattern. {@code X} and {@code ?} mean {@code x}; underscores, spaces and a leading {@code
   * 0b} are ignored.
   *
   * @return the bits, most significant first
   */
  String value();

  /** Holds repeated {@link Bits} annotations. The compiler writes it; you need not. */
  @Documented
  @Retention(CLASS)
  @Target({FIELD, METHOD, PARAMETER, LOCAL_VARIABLE, ANNOTATION_TYPE, TYPE_USE})
  @interface List {
    /**
     * The repeated facts.
     *
     * @return facts that all hold
     */
    Bits[] value();
  }
}
