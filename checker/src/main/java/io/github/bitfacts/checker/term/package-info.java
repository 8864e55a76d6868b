/** Bit-vector expressions: what the flow evaluates, the library builds and the solver decides. */
@NullMarked
package io.github.bitfacts.checker.term;

import org.jspecify.annotations.NullMarked;
