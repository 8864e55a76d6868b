/** Analyses bodies on demand, and infers what private members of a class hold. */
@NullMarked
package io.github.bitfacts.checker.analysis;

import org.jspecify.annotations.NullMarked;
