package io.github.bitfacts.checker.differential;

import static com.google.common.truth.Truth.assertThat;
import static io.github.bitfacts.checker.differential.Dialect.DOUBTFUL;
import static io.github.bitfacts.checker.differential.Dialect.REVEALED;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.lang.reflect.Method;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The differential tester can fail: it catches each of these broken rules. */
class MutationTest {
  private static final int BATCH = 25;

  private static final List<Feature> ALL = List.of(Feature.values());

  /** With all features, these seeds are among those that pass in {@link SoundnessTest}. */
  private static final int MAX_CLASSES = SoundnessTest.SHORT_RUN;

  static List<Arguments> brokenRules() {
    return List.of(
        arguments(
            "x <= y refines as x < y",
            REVEALED,
            "domain.Comparison",
            "a.within(Long.MIN_VALUE, b.signedMax())",
            "a.below(b.signedMax())"),
        arguments(
            "a test on x - y is undone by subtracting",
            REVEALED,
            "domain.Backward",
            "case SUBTRACT -> BinaryOp.ADD.apply(r, b);",
            "case SUBTRACT -> BinaryOp.SUBTRACT.apply(r, b);"),
        arguments(
            "a remainder has its divisor's sign",
            REVEALED,
            "domain.Division",
            "(floors ? divisor : dividend).isNegative()",
            "divisor.isNegative()"),
        arguments(
            "fields outlast unknown code",
            DOUBTFUL,
            "lower.Heap",
            "keeping(Place::isFinal)",
            "this"),
        arguments(
            "a loop is stable after two rounds",
            REVEALED,
            "flow.Fixpoint",
            "while (!current.covers(next))",
            "if (!current.covers(next))"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("brokenRules")
  void catchesTheBrokenRule(
      String rule, Dialect dialect, String className, String right, String wrong) throws Exception {
    String report = hunt(new Mutant(className, right, wrong), dialect, ALL, false);

    System.out.println(rule + ": " + report.lines().findFirst().orElse(""));
    assertThat(report).contains("but was inferred");
  }

  static List<Arguments> brokenInference() {
    return List.of(
        arguments(
            "a method has no callers through its interface",
            Feature.CLASS_PARAMETERS,
            "source.Members",
            "source.contracts().parents(method).isEmpty()",
            "true"),
        arguments(
            "a write is dropped although an exception can come before the next",
            Feature.COUNTER,
            "lower.UnseenWrites",
            "hasStatics || !code.initialization.hasObjectToItself()",
            "false"),
        arguments(
            "a method that can be overridden is inlined",
            Feature.HELPERS,
            "source.Members",
            "Symbols.isNonOverridable(method)",
            "true"),
        arguments(
            "a tally counts one round too few",
            Feature.TALLIES,
            "flow.Tallies",
            "extent.divide(step.min()).add(BigInteger.ONE)",
            "extent.divide(step.min())"),
        arguments(
            "a relation is kept after one try",
            Feature.RELATIONS,
            "proof.Invariants",
            "? steady + 1 : 0",
            "? steady + 1 : steady + 1"),
        arguments(
            "a write through an array's alias is not tracked",
            Feature.TRACKED_ARRAYS,
            "arrays.Tracker",
            "addHolder(use.holder());",
            "isLost |= use.holder() == null;"),
        arguments(
            "a size or a position never changes",
            Feature.REPEATED_CALLS,
            "lower.ModelledCall",
            "isOnString() || measure.equals(\"capacity\")",
            "true"));
  }

  /** Each is sought in classes that have only one kind of feature, which takes far fewer. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("brokenInference")
  void catchesTheBrokenInference(
      String rule, Feature feature, String className, String right, String wrong) throws Exception {
    List<Feature> features = List.of(feature);

    String report = hunt(new Mutant(className, right, wrong), DOUBTFUL, features, false);

    System.out.println(rule + ": " + report);
    assertThat(report).containsMatch("but was (inferred|declared)");
    long seed = Long.parseLong(report.substring("seed ".length(), report.indexOf(',')));
    assertThat(new Soundness(Subjects.generate(DOUBTFUL, features, seed, 1)).failures()).isEmpty();
  }

  @Test
  void shrinksFailureToItsCause() throws Exception {
    Mutant keepsTheSign =
        new Mutant(
            "domain.Shifts",
            "into.add(rightUnsigned(into.width, a, count))",
            "into.add(right(a, count))");

    String report = hunt(keepsTheSign, REVEALED, ALL, true);

    assertThat(report).contains("but was inferred");
    assertThat(report.substring(report.indexOf("class Subject"))).contains(">>>");
    assertThat(report.lines().count()).isAtMost(15);
  }

  private static String hunt(Mutant mutant, Dialect dialect, List<Feature> features, boolean shrink)
      throws ReflectiveOperationException {
    Method copy =
        mutant
            .loadClass(MutationTest.class.getName())
            .getDeclaredMethod("firstFailure", String.class, List.class, boolean.class);
    copy.setAccessible(true);
    return (String)
        copy.invoke(null, dialect.name(), features.stream().map(Feature::name).toList(), shrink);
  }

  /** Runs inside a mutant, which has its own copy of each enum. */
  static String firstFailure(String dialect, List<String> featureNames, boolean shrink) {
    List<Feature> features = featureNames.stream().map(Feature::valueOf).toList();
    for (int seed = 0; seed < MAX_CLASSES; seed += BATCH) {
      Soundness batch =
          new Soundness(Subjects.generate(Dialect.valueOf(dialect), features, seed, BATCH));
      if (!batch.failures().isEmpty()) {
        int first = batch.failures().firstKey();
        return shrink
            ? batch.shrinkFirstFailure()
            : "seed " + (seed + first) + ", " + batch.failures().get(first);
      }
    }
    return "not caught";
  }
}
