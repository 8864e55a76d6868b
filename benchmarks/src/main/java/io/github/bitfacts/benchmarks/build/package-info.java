/** What the checker adds to a compilation, measured beside javac and other processors. */
@NullMarked
package io.github.bitfacts.benchmarks.build;

import org.jspecify.annotations.NullMarked;
