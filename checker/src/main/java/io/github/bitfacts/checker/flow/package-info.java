/**
 * Abstract interpretation of a program: store, transfer, refinement and fixpoint. Knows no javac.
 */
@NullMarked
package io.github.bitfacts.checker.flow;

import org.jspecify.annotations.NullMarked;
