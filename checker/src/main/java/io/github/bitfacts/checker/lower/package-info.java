/**
 * From a body's syntax to its program: Java's control flow, conversions, variables, fields and
 * calls.
 */
@NullMarked
package io.github.bitfacts.checker.lower;

import org.jspecify.annotations.NullMarked;
