package io.github.bitfacts.checker.generate;

import com.palantir.javapoet.ClassName;
import io.github.bitfacts.checker.domain.Widths;
import io.github.bitfacts.checker.term.IntType;
import java.util.List;

/** Where a record's components lie in the word: the first on top, the last ending at bit 0. */
record Layout(ClassName recordName, List<Component> components) {
  int bits() {
    return components.stream().mapToInt(Component::width).sum();
  }

  IntType word() {
    return bits() <= Integer.SIZE ? IntType.INT : IntType.LONG;
  }

  /** Whether the word has bits above the layout. */
  boolean hasSpareBits() {
    return bits() < word().width();
  }

  /** The position of a component's lowest bit. */
  int shift(Component component) {
    return components.stream()
        .dropWhile(part -> !part.name().equals(component.name()))
        .skip(1)
        .mapToInt(Component::width)
        .sum();
  }

  long mask(Component component) {
    return Widths.mask(component.width()) << shift(component);
  }
}
