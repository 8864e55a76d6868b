/** What a top-level class holds: its bodies, its annotations and its declarations. */
@NullMarked
package io.github.bitfacts.checker.source;

import org.jspecify.annotations.NullMarked;
