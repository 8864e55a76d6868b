/** The one table of library methods: their results as terms, their effects, and their arrays. */
@NullMarked
package io.github.bitfacts.checker.library;

import org.jspecify.annotations.NullMarked;
