/** The control-flow graph of a body, in the Checker Framework's nodes and blocks. */
@NullMarked
package io.github.bitfacts.checker.graph;

import org.jspecify.annotations.NullMarked;
