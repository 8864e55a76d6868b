/** All that is known of arrays: their facts, their contents, and where they may go. */
@NullMarked
package io.github.bitfacts.checker.arrays;

import org.jspecify.annotations.NullMarked;
