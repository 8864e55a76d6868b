/** What library methods return and guarantee, as terms that the flow and the solver both read. */
@NullMarked
package io.github.bitfacts.checker.library;

import org.jspecify.annotations.NullMarked;
