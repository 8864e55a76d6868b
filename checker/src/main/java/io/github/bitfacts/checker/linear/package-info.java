/** Proves conditions by linear arithmetic on whole numbers. Knows no javac. */
@NullMarked
package io.github.bitfacts.checker.linear;

import org.jspecify.annotations.NullMarked;
