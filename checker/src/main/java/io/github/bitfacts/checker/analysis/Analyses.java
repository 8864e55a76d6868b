package io.github.bitfacts.checker.analysis;

import io.github.bitfacts.checker.flow.Flow;
import io.github.bitfacts.checker.lower.Inference;
import io.github.bitfacts.checker.lower.Lowering;
import io.github.bitfacts.checker.lower.OnFailure;
import io.github.bitfacts.checker.program.LimitException;
import io.github.bitfacts.checker.program.Program;
import io.github.bitfacts.checker.report.Trust;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.source.SourceClass;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The analyses of one top-level class, each made when it is first asked for. */
public final class Analyses {
  /** A chain of private calls longer than this is cut, and the rest known by its declarations. */
  private static final int MAX_CHAIN = 100;

  private final SourceClass source;
  private final Trust trust;
  private final Inference inference;
  private final Map<Body, Analysis> done = new HashMap<>();
  private final Map<Body, LimitException> tooLarge = new HashMap<>();
  private final Set<Body> underway = new HashSet<>();

  public Analyses(SourceClass source, Trust trust) {
    this.source = source;
    this.trust = trust;
    this.inference = new Summaries(source, this);
  }

  public Inference inference() {
    return inference;
  }

  /**
   * Analyses a body, and whatever other code of the class it depends on.
   *
   * @throws LimitException if the body is too large
   */
  public Analysis of(Body body) {
    Analysis known = done.get(body);
    if (known != null) {
      return known;
    }
    LimitException earlier = tooLarge.get(body);
    if (earlier != null) {
      throw earlier;
    }
    underway.add(body);
    try {
      Analysis analysis = analyse(body, OnFailure.TAKE_FACT);
      done.put(body, analysis);
      return analysis;
    } catch (LimitException e) {
      tooLarge.put(body, e);
      throw e;
    } finally {
      underway.remove(body);
    }
  }

  /** For inference, which can do without: null if the body is too large or depends on itself. */
  @Nullable Analysis ifAvailable(@Nullable Body body) {
    if (body == null || underway.contains(body) || underway.size() >= MAX_CHAIN) {
      return done.get(body);
    }
    try {
      return of(body);
    } catch (LimitException reportedIfItMatters) {
      return null;
    }
  }

  /** Whether a lambda or a local class's code is in a part of its enclosing body that can run. */
  public boolean isReached(Body body) {
    Body.Closure closure = body.closure();
    if (closure == null) {
      return true;
    }
    Analysis enclosing = ifAvailable(closure.enclosing());
    return (enclosing == null || enclosing.reaches(closure.tree()))
        && isReached(closure.enclosing());
  }

  /** The same as {@link #of}, but a variable keeps a value that has failed its check. */
  public Analysis withRealValues(Body body) {
    return analyse(body, OnFailure.KEEP_VALUE);
  }

  private Analysis analyse(Body body, OnFailure onFailure) {
    Lowering lowering = new Lowering(body, source, inference, trust, onFailure);
    Program program = lowering.run();
    return new Analysis(body, program, lowering.sourceMap(), Flow.of(program, Map.of()));
  }
}
