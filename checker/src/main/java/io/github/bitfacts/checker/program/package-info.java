/** A body of Java code in static single assignment form, over terms. Knows no javac. */
@NullMarked
package io.github.bitfacts.checker.program;

import org.jspecify.annotations.NullMarked;
