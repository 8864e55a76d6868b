/** The rules: questions put to a class and to the analyses of its bodies. */
@NullMarked
package io.github.bitfacts.checker.check;

import org.jspecify.annotations.NullMarked;
