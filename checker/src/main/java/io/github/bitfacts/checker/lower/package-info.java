/** From a body's graph to its program: Java's conversions, variables, fields and calls. */
@NullMarked
package io.github.bitfacts.checker.lower;

import org.jspecify.annotations.NullMarked;
