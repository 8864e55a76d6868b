package io.github.bitfacts.checker.lower;

import com.sun.source.tree.Tree;

/** An expression and its value. */
record Evaluated(Tree tree, Operand value) {}
