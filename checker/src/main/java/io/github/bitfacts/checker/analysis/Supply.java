package io.github.bitfacts.checker.analysis;

import com.sun.source.tree.Tree;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.lower.Subject;

/** What one call, write or return gives to an inferred value. */
public record Supply(Subject subject, Tree where, Value value, boolean isFloat) {}
