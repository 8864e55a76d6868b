package io.github.bitfacts.checker.differential;

import io.github.bitfacts.checker.term.IntType;
import java.util.List;

/** Sends a value through generic code, so that it comes back as a box with no fact. */
final class Boxes {
  /** {@code @B} is the box's class. {@link Fixtures} declares the rest. */
  private static final List<String> ROUTES =
      List.of(
          "new Holder<@B>(#).value()",
          "new Holder<>(#).value()",
          "new Holder<@B>(#).value",
          "new Pair<@B, String>(#, null).left()",
          "new Pair<String, @B>(null, #).right()",
          "new Holder<>(new Holder<@B>(#)).value().value()",
          "((Holder<? extends @B>) new Holder<@B>(#)).value()",
          "new Slot<@B>(#).length",
          "new Slot<@B>(#).get()",
          "new Slot<@B>(#).hidden()",
          "((Slot<? extends @B>) new Slot<@B>(#)).get()",
          "Subject.<@B>same(#)",
          "Subject.<@B>ordered(#)",
          "((@B & Comparable<@B>) @B.valueOf(#))",
          "((@B) (Object) #)",
          "java.util.List.of(#).get(0)");

  private Boxes() {}

  static Code around(Dice dice, IntType type, Code value) {
    String route = dice.pick(ROUTES).replace("@B", Variable.boxOf(type));
    return Code.number(route.replace("#", "(" + type + ") #"), value);
  }
}
