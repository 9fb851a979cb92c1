package io.wildling;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.wildling");

  /** Bottom first: a package may import only those before it. */
  private static final List<String> LAYERS =
      Stream.of(
              "internal.support",
              "internal.store",
              "internal.parallel",
              "internal.binary",
              "internal.io",
              "internal.text",
              "internal.mail",
              "internal.tag",
              "internal.hash",
              "internal.model",
              "internal.candidates",
              "internal.score",
              "internal.confidence",
              "internal.prose",
              "internal.vote",
              "internal.span",
              "internal.detect",
              "internal.model.csv",
              "internal.compile",
              "internal.json",
              "internal.records",
              "internal.parquet",
              "internal.corpus",
              "internal.textfile",
              "internal.dataset",
              "internal.output",
              "internal.train.trie",
              "internal.train.count",
              "internal.train",
              "internal.cluster",
              "internal.eval",
              "internal.eval.report",
              "table",
              "train",
              "eval",
              "",
              "internal.audit",
              "cli.answer",
              "cli.clean",
              "cli.http",
              "cli",
              "internal")
          .map(name -> name.isEmpty() ? "io.wildling" : "io.wildling." + name)
          .toList();

  @Test
  void everyPackageHasALayerAndSaysItsJob() {
    assertThat(MAIN.stream().map(JavaClass::getPackageName).distinct())
        .containsExactlyInAnyOrderElementsOf(LAYERS);
    for (String layer : LAYERS) {
      assertThat(Path.of("src/main/java", layer.replace('.', '/'), "package-info.java"))
          .content()
          .startsWith("/**");
    }
  }

  @Test
  void importsPointDown() {
    for (int i = 0; i + 1 < LAYERS.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(LAYERS.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(LAYERS.subList(i + 1, LAYERS.size()).toArray(String[]::new))
          .check(MAIN);
    }
  }

  @Test
  void detectionNeedsNoOtherLibrary() {
    classes()
        .that()
        .resideInAnyPackage(
            "io.wildling",
            "..table",
            "..text",
            "..mail",
            "..tag",
            "..hash",
            "..model",
            "..candidates",
            "..score",
            "..confidence",
            "..vote",
            "..prose",
            "..span",
            "..detect")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("io.wildling..", "java..", "org.jspecify..")
        .check(MAIN);
  }

  @Test
  void theLibraryPrintsNothingAndHasNoStaticVariables() {
    noClasses().that().resideOutsideOfPackage("..cli").should(ACCESS_STANDARD_STREAMS).check(MAIN);
    fields().that().areStatic().should().beFinal().check(MAIN);
  }
}
