/** Keys, options, severity, suppression and the layout of messages. */
@NullMarked
package io.github.bitfacts.checker.report;

import org.jspecify.annotations.NullMarked;
