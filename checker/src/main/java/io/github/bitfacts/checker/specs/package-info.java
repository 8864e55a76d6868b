/** Reads the files of {@code -Abitfacts.specs}, which give facts to libraries that carry none. */
@NullMarked
package io.github.bitfacts.checker.specs;

import org.jspecify.annotations.NullMarked;
