package kcor;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import kcor.cli.Main;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the table in docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

  @ParameterizedTest
  @CsvSource({
    "model, model",
    "method.numeric, model",
    "method.kcor, model method.numeric",
    "method.cox, model method.numeric",
    "method.frailty, model",
    "simulation, model",
    "protocol, model method",
    "input, model method protocol",
    "analysis, model method simulation protocol input",
    "report, model method simulation protocol input analysis",
    "archive, model protocol",
    "run, model method simulation protocol input analysis report archive",
    "web, model method simulation protocol input analysis report archive run",
  })
  void importsFlowOneWay(String layer, String mayImport) {
    String[] allowed =
        Stream.of((layer + " " + mayImport).split(" "))
            .map(name -> "kcor." + name + "..")
            .toArray(String[]::new);
    classes()
        .that()
        .resideInAPackage("kcor." + layer + "..")
        .should()
        .onlyDependOnClassesThat(
            JavaClass.Predicates.resideInAnyPackage(allowed)
                .or(JavaClass.Predicates.resideOutsideOfPackage("kcor..")))
        .check(PRODUCT);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("kcor.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void mathematicsTouchesNoFileOrFramework() {
    noClasses()
        .that()
        .resideInAnyPackage("kcor.method..", "kcor.simulation..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.nio.file..", "java.sql..", "tools.jackson..", "io.javalin..", "org.jfree..")
        .check(PRODUCT);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
        .allMatch(each -> each.isAnnotatedWith(NullMarked.class));
  }
}
