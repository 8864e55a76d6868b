/** Traces a failed fact to its cause, and words the changes that would mend it. */
@NullMarked
package io.github.bitfacts.checker.advice;

import org.jspecify.annotations.NullMarked;
