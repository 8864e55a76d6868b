package io.github.bitfacts.checker;

import static com.google.common.truth.Truth.assertThat;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.util.Types;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the code to the table of packages in docs/contributing.md. */
class ArchitectureTest {
  private static final String ROOT = "io.github.bitfacts.checker";
  private static final Pattern ROW = Pattern.compile("(?m)^\\| `([a-z]+)` \\|");
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT);

  private static List<String> documentedPackages() throws IOException {
    String page = Files.readString(Path.of("../docs/contributing.md"));
    return ROW.matcher(page).results().map(row -> ROOT + "." + row.group(1)).toList();
  }

  @Test
  void theTableListsEveryPackage() throws IOException {
    assertThat(CLASSES.getPackage(ROOT).getSubpackages().stream().map(found -> found.getName()))
        .containsExactlyElementsIn(documentedPackages());
  }

  @Test
  void aPackageUsesOnlyThoseAboveItInTheTable() throws IOException {
    List<String> order = new ArrayList<>(documentedPackages());
    order.add(ROOT);
    for (int i = 0; i < order.size() - 1; i++) {
      String[] below = order.subList(i + 1, order.size()).toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(order.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(below)
          .check(CLASSES);
    }
  }

  @Test
  void thePackagesAboveJavacKnowNoCompiler() throws IOException {
    List<String> order = documentedPackages();
    String[] pure = order.subList(0, order.indexOf(ROOT + ".javac")).toArray(String[]::new);
    // An instruction only passes Types on to the constructor of the library's node.
    noClasses()
        .that()
        .resideInAnyPackage(pure)
        .should()
        .dependOnClassesThat(resideInAnyPackage("com.sun..", "javax..").and(not(type(Types.class))))
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "com.sun.tools.javac.., javac",
    "org.sat4j.., solver",
    "com.palantir.javapoet.., generate",
    "org.checkerframework.., program flow proof lower"
  })
  void eachDependencyStaysInItsPackages(String dependency, String owners) {
    String[] allowed =
        Stream.of(owners.split(" ")).map(name -> ROOT + "." + name).toArray(String[]::new);
    noClasses()
        .that()
        .resideOutsideOfPackages(allowed)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(dependency)
        .check(CLASSES);
  }

  @Test
  void noStaticFieldCanBeReassigned() {
    fields()
        .that()
        .areStatic()
        .and()
        .doNotHaveModifier(JavaModifier.SYNTHETIC)
        .should()
        .beFinal()
        .check(CLASSES);
  }
}
