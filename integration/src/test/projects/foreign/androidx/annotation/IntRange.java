package androidx.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** A stand-in with the name, attributes, retention and kinds of target of the real one. */
@Target({
  ElementType.METHOD,
  ElementType.PARAMETER,
  ElementType.FIELD,
  ElementType.LOCAL_VARIABLE,
  ElementType.ANNOTATION_TYPE
})
public @interface IntRange {
  long from() default Long.MIN_VALUE;

  long to() default Long.MAX_VALUE;
}
