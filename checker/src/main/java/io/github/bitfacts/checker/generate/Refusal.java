package io.github.bitfacts.checker.generate;

import javax.lang.model.element.Element;

/** Why no class can be generated, and the declaration to blame. The message gives the fix. */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient Element element;

  Refusal(Element element, String message) {
    super(message, null, false, false);
    this.element = element;
  }

  Element element() {
    return element;
  }
}
