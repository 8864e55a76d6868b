package io.github.bitfacts.checker.differential;

import static io.github.bitfacts.checker.differential.Repertoire.Context.ANY;
import static io.github.bitfacts.checker.differential.Repertoire.Context.NON_STATIC;

import io.github.bitfacts.checker.differential.Variable.Kind;
import io.github.bitfacts.checker.term.IntType;

/** Features whose integers have a type variable or a wildcard for their type. */
final class Generics {
  private Generics() {}

  static void addField(Draft draft) {
    IntType type = draft.dice.type();
    String name = draft.dice.name("generic");
    boolean isRecord = draft.dice.oneIn(2);
    boolean isStatic = draft.dice.oneIn(2);
    boolean isWildcard = draft.dice.oneIn(3);
    draft.declare(
        "private %1$sfinal %2$s<%3$s%4$s> %5$s = new %2$s<%4$s>((%6$s) #);"
            .formatted(
                isStatic ? "static " : "",
                isRecord ? "Holder" : "Slot",
                isWildcard ? "? extends " : "",
                Variable.boxOf(type),
                name,
                type),
        draft.expressions.constant(type));
    String member = isRecord ? "value()" : "length";
    Kind kind = isRecord || isWildcard ? Kind.GUARDED_FIELD : Kind.FIELD;
    draft.expose(
        isStatic ? ANY : NON_STATIC, new Variable(member, type, kind).boxed().through(name));
  }

  /** A method whose parameters have a bounded type variable for their type, or in it. */
  static void addMethod(Draft draft) {
    IntType type = draft.dice.type();
    String box = Variable.boxOf(type);
    String bound = draft.dice.oneIn(2) ? box : box + " & Comparable<" + box + ">";
    Variable direct = new Variable("t", type, Kind.FIXED).boxed();
    Variable held = new Variable("holder.value()", type, Kind.FIXED).boxed();
    Variable result = new Variable(draft.dice.name("generic"), draft.dice.type(), Kind.LOCAL);
    draft.declare(
        "%sprivate static <T extends %s> %s(T t, Holder<%sT> holder) {\n#}"
            .formatted(
                draft.reveal(),
                bound,
                result.declaration(),
                draft.dice.oneIn(2) ? "? extends " : ""),
        draft.returning(result, draft.scope(ANY, direct, held)));
    String call = "Subject.<%2$s>%1$s(#, new Holder<%2$s>(#))".formatted(result.name(), box);
    draft.offerCall(ANY, result.type(), call, direct, held);
  }
}
