/** From annotations to facts: parsing, named facts and inheritance. */
@NullMarked
package io.github.bitfacts.checker.contract;

import org.jspecify.annotations.NullMarked;
