package io.github.bitfacts.checker.analysis;

import io.github.bitfacts.checker.lower.Inlining;
import io.github.bitfacts.checker.lower.SourceMap;
import io.github.bitfacts.checker.program.Program;
import io.github.bitfacts.checker.source.Body;

/** A body as a program, before anything is known of its values. */
record Lowered(Body body, Inlining inlining, Program program, SourceMap sourceMap) {}
