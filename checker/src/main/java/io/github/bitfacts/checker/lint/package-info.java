/** Warnings about mistakes that show without annotations. */
@NullMarked
package io.github.bitfacts.checker.lint;

import org.jspecify.annotations.NullMarked;
