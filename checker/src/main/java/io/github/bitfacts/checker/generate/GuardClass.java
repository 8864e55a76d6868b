package io.github.bitfacts.checker.generate;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import io.github.bitfacts.checker.contract.Contract;
import io.github.bitfacts.checker.contract.FactReader;
import io.github.bitfacts.checker.contract.InvalidFactException;
import io.github.bitfacts.checker.contract.Names;
import io.github.bitfacts.checker.domain.Value;
import io.github.bitfacts.checker.term.IntType;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.TypeElement;

/** The members of the class that tests a named fact at run time. */
final class GuardClass {
  private static final String VALUE = "value";

  private final ClassName factName;
  private final List<AnnotationSpec> fact;

  /** What the fact means, for each type that it can describe. */
  private final List<Contract> meanings = new ArrayList<>();

  GuardClass(TypeElement namedFact, FactReader reader, OutputClass output) throws Refusal {
    if (reader.factsOn(namedFact).isEmpty()) {
      throw new Refusal(
          namedFact,
          "@%s has no fact to guard; put @Bits or @Range on it, or remove @Guarded"
              .formatted(namedFact.getSimpleName()));
    }
    String problem = "";
    for (IntType type : IntType.values()) {
      try {
        meanings.add(reader.readNamed(namedFact, type));
      } catch (InvalidFactException notForThisType) {
        problem = String.valueOf(notForThisType.getMessage());
      }
    }
    if (meanings.isEmpty()) {
      throw new Refusal(namedFact, problem);
    }
    this.factName = output.refer(namedFact, namedFact);
    this.fact = FactCopier.useOf(namedFact, reader, output);
  }

  TypeSpec.Builder addTo(TypeSpec.Builder type) {
    type.addJavadoc(
        "Checks {@link $T} at run time, for values that come from outside.\n", factName);
    meanings.forEach(meaning -> type.addMethod(test(meaning)));
    meanings.forEach(meaning -> type.addMethod(require(meaning)));
    return type;
  }

  private MethodSpec test(Contract meaning) {
    return Code.method(TypeName.BOOLEAN, "test")
        .addJavadoc("Tells whether a value fits {@link $T}.\n", factName)
        .addAnnotation(
            AnnotationSpec.builder(ClassName.bestGuess(Names.TESTS))
                .addMember("value", "$T.class", factName)
                .build())
        .addParameter(Code.type(meaning.type()), VALUE)
        .addStatement("return $L", conditions(meaning).allHold())
        .build();
  }

  private MethodSpec require(Contract meaning) {
    TypeName type = Code.type(meaning.type());
    MethodSpec.Builder require =
        Code.method(type.annotated(fact), "require")
            .addJavadoc("Returns a value that fits {@link $T}.\n", factName)
            .addParameter(type, VALUE);
    if (!conditions(meaning).isEmpty()) {
      String complaint = "value does not fit " + meaning.text() + ": ";
      require
          .addJavadoc("\n@throws $T if it does not\n", IllegalArgumentException.class)
          .beginControlFlow("if (!test($N))", VALUE)
          .addStatement(Code.refuse(complaint, Conditions.printable(meaning, VALUE)))
          .endControlFlow();
    }
    return require.addStatement("return $N", VALUE).build();
  }

  private static Conditions conditions(Contract meaning) {
    IntType type = meaning.type();
    return new Conditions(type, VALUE, Value.any(type.width()), meaning.fact());
  }
}
