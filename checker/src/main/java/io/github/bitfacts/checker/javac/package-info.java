/** All contact with compiler internals and build-tool wrappers. */
@NullMarked
package io.github.bitfacts.checker.javac;

import org.jspecify.annotations.NullMarked;
