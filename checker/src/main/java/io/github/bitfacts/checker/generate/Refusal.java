package io.github.bitfacts.checker.generate;

import java.util.List;
import javax.lang.model.element.Element;

/** Why no class can be generated. */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1L;

  /** A declaration at fault, and a message that gives the fix. */
  record Reason(Element blamed, String message) {}

  private final transient List<Reason> reasons;

  Refusal(Element blamed, String message) {
    this(List.of(new Reason(blamed, message)));
  }

  Refusal(List<Reason> reasons) {
    super(null, null, false, false);
    this.reasons = List.copyOf(reasons);
  }

  List<Reason> reasons() {
    return reasons;
  }
}
