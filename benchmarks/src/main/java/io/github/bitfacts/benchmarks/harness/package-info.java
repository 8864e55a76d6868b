/** What the benchmarks that run javac share. */
@NullMarked
package io.github.bitfacts.benchmarks.harness;

import org.jspecify.annotations.NullMarked;
