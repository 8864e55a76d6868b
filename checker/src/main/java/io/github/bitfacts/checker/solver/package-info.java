/** Decides whether bit-vector conditions can all hold, and with which values. Knows no javac. */
@NullMarked
package io.github.bitfacts.checker.solver;

import org.jspecify.annotations.NullMarked;
