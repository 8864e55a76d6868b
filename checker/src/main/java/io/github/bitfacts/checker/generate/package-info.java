/** Writes the classes that {@code @Packed} and {@code @Guarded} ask for. */
@NullMarked
package io.github.bitfacts.checker.generate;

import org.jspecify.annotations.NullMarked;
