/** Small, real programs that are built with the checker on and suppress nothing. */
@NullMarked
package io.github.bitfacts.examples;

import org.jspecify.annotations.NullMarked;
