/** The annotation processor. Only {@link io.github.bitfacts.checker.BitFactsChecker} is API. */
@NullMarked
package io.github.bitfacts.checker;

import org.jspecify.annotations.NullMarked;
