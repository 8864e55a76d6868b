package io.github.bitfacts.checker.generate;

import com.palantir.javapoet.NameAllocator;
import java.util.List;

/**
 * Names the parameters and locals of a packed class. A component keeps its own name unless that
 * would hide a constant or a type from the code; the class's own variables give way to components.
 */
final class Variables {
  private final NameAllocator names = new NameAllocator();

  final String word;

  /** The variable for an instance of the record. */
  final String whole;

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
      names.newName(component.name(), component.name());
    }
    List<String> taken = layout.components().stream().map(Component::name).toList();
    word = names.newName(taken.contains("word") ? "packed" : "word");
    whole = names.newName(taken.contains("components") ? "whole" : "components");
    for (Component component : layout.components()) {
      names.newName(component.name() + "Bits", bitsTag(component));
    }
  }

  String value(Component component) {
    return names.get(component.name());
  }

  /** The variable for a component's bits while they may be too many for its type. */
  String bits(Component component) {
    return names.get(bitsTag(component));
  }

  private static String bitsTag(Component component) {
    return "bits of " + component.name();
  }
}
