/** What a top-level class holds: its bodies, its annotations, and where its arrays go. */
@NullMarked
package io.github.bitfacts.checker.source;

import org.jspecify.annotations.NullMarked;
