package io.github.bitfacts.checker.analysis;

import io.github.bitfacts.checker.arrays.ArrayFacts;
import io.github.bitfacts.checker.lower.Callees;
import io.github.bitfacts.checker.lower.Inlining;
import io.github.bitfacts.checker.lower.Lowering;
import io.github.bitfacts.checker.lower.OnFailure;
import io.github.bitfacts.checker.program.LimitException;
import io.github.bitfacts.checker.report.Trust;
import io.github.bitfacts.checker.source.Body;
import io.github.bitfacts.checker.source.SourceClass;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Lowers the bodies of one top-level class, and answers what one needs to know of another. */
final class Programs implements Callees {
  /** A chain of private calls longer than this is cut, and the rest known by its declarations. */
  private static final int MAX_CHAIN = 100;

  final ArrayFacts arrays;
  private final SourceClass source;
  private final Trust trust;
  private final Map<Body, Lowered> plain = new HashMap<>();
  private final Set<Body> unavailable = new HashSet<>();
  private final Map<TypeElement, Boolean> startUnseen = new HashMap<>();
  private int chain;

  Programs(SourceClass source, Trust trust) {
    this.source = source;
    this.trust = trust;
    this.arrays = new ArrayFacts(source);
  }

  /**
   * Lowers a body; with no inlining, only once.
   *
   * @throws LimitException if it is too large
   */
  Lowered lower(Body body, Inlining inlining, OnFailure onFailure) {
    boolean isPlain = inlining == Inlining.NONE && onFailure == OnFailure.TAKE_FACT;
    Lowered known = isPlain ? plain.get(body) : null;
    if (known == null) {
      if (isPlain) {
        unavailable.add(body); // to itself, if it is recursive; and for good, if it fails
      }
      Lowering lowering = new Lowering(body, source, this, arrays, trust, onFailure, inlining);
      known = new Lowered(body, inlining, lowering.run(), lowering.sourceMap());
      if (isPlain) {
        plain.put(body, known);
      }
    }
    return known;
  }

  @Override
  public boolean isHarmless(ExecutableElement method) {
    Lowered callee =
        method.getModifiers().contains(Modifier.SYNCHRONIZED) ? null : ifAvailable(method);
    return callee != null && !callee.sourceMap().disturbsFields();
  }

  @Override
  public boolean mayReturn(ExecutableElement method) {
    Lowered callee = ifAvailable(method);
    return callee == null || callee.program().canComplete();
  }

  @Override
  public boolean alwaysReturns(ExecutableElement method) {
    Lowered callee = ifAvailable(method);
    return callee != null && callee.program().alwaysReturns();
  }

  @Override
  public boolean startsUnseen(TypeElement type) {
    Boolean known = startUnseen.get(type);
    if (known == null) {
      known = source.members().activeParentOf(type) == null;
      for (Body body : source.initializersOf(type, false)) {
        Lowered initializer = body.isConstructor() ? null : ifAvailable(body);
        known &=
            body.isConstructor()
                || (initializer != null && initializer.sourceMap().exposures().isEmpty());
      }
      startUnseen.put(type, known);
    }
    return known;
  }

  private @Nullable Lowered ifAvailable(ExecutableElement method) {
    return ifAvailable(source.index().bodyOf(method));
  }

  private @Nullable Lowered ifAvailable(@Nullable Body body) {
    if (body == null || unavailable.contains(body) || chain == MAX_CHAIN) {
      return plain.get(body);
    }
    chain++;
    try {
      return lower(body, Inlining.NONE, OnFailure.TAKE_FACT);
    } catch (LimitException reportedIfItMatters) {
      return null;
    } finally {
      chain--;
    }
  }
}
