package io.wildling;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.wildling");

  @Test
  void importsPointOneWay() {
    slices().matching("io.(**)").should().beFreeOfCycles().check(MAIN);
  }

  @ParameterizedTest
  @CsvSource({
    "text, text",
    "train.trie, train.trie",
    "hash, hash io",
    "table, table hash",
    "model, model hash io tag text",
    "score, score model tag text"
  })
  void eachLayerKnowsOnlyThoseBelowIt(String layer, String known) {
    String[] packages =
        Stream.concat(
                Stream.of(known.split(" ", -1))
                    .map(name -> "io.wildling." + (name.equals("table") ? "" : "internal.") + name),
                Stream.of(
                    "java..",
                    "org.jspecify..",
                    layer.equals("train.trie") ? "it.unimi.." : "java.."))
            .toArray(String[]::new);
    classes()
        .that()
        .resideInAPackage("io.wildling." + (layer.equals("table") ? "" : "internal.") + layer)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(packages)
        .check(MAIN);
  }

  @Test
  void theLibraryPrintsNothingAndHasNoStaticVariables() {
    noClasses().that().resideOutsideOfPackage("..cli").should(ACCESS_STANDARD_STREAMS).check(MAIN);
    fields().that().areStatic().should().beFinal().check(MAIN);
  }
}
