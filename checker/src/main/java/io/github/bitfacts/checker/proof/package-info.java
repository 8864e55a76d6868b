/** Proves a fact of a program's value, or finds the input that breaks it. Knows no javac. */
@NullMarked
package io.github.bitfacts.checker.proof;

import org.jspecify.annotations.NullMarked;
