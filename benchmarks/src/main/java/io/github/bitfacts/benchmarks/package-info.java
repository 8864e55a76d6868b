/** Measurements of the checker's cost; outside the default build. */
@NullMarked
package io.github.bitfacts.benchmarks;

import org.jspecify.annotations.NullMarked;
