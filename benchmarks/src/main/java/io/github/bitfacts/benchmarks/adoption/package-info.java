/** How many false alarms a maintainer meets who puts true facts on a real library. */
@NullMarked
package io.github.bitfacts.benchmarks.adoption;

import org.jspecify.annotations.NullMarked;
