package io.github.bitfacts.checker.generate;

import com.palantir.javapoet.NameAllocator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Names the parameters and locals of a packed class. A component keeps its own name unless that
 * would hide a constant or a type from the code; the class's own variables give way to components.
 */
final class Variables {
  private final NameAllocator names = new NameAllocator();
  private final Map<String, String> values = new HashMap<>();
  private final Map<String, String> bits = new HashMap<>();
  private final String word;
  private final String whole;

  Variables(Layout layout) {
    OutputClass.JAVA_LANG_NAMES.forEach(names::newName);
    names.newName("java");
    names.newName(PackedClass.BITS);
    names.newName(PackedClass.ENUM_VALUES);
    for (Component component : layout.components()) {
      names.newName(component.shiftName());
      names.newName(component.maskName());
    }
    for (Component component : layout.components()) {
      values.put(component.name(), names.newName(component.name()));
    }
    word = names.newName(values.containsKey("word") ? "packed" : "word");
    whole = names.newName(values.containsKey("components") ? "whole" : "components");
    for (Component component : layout.components()) {
      bits.put(component.name(), names.newName(component.name() + "Bits"));
    }
  }

  String word() {
    return word;
  }

  /** The variable for an instance of the record. */
  String whole() {
    return whole;
  }

  String value(Component component) {
    return Objects.requireNonNull(values.get(component.name()));
  }

  /** The variable for a component's bits while they may be too many for its type. */
  String bits(Component component) {
    return Objects.requireNonNull(bits.get(component.name()));
  }
}
