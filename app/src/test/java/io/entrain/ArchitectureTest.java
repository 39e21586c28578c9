package io.entrain;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.entrain.core.Solver;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The module rules of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("io.entrain");

  @ParameterizedTest
  @CsvSource({
    "core, ''",
    "costs, com.google.inject..",
    "solver.bruteforce, com.google.inject..",
    "solver.greedy, com.google.inject..",
    "solver.milp, com.google.inject.. com.google.ortools..",
    "lmi, org.ojalgo.. org.ejml..",
    "simulation, org.objectweb.asm..",
    "io, com.google.inject.. com.fasterxml.. javax.xml.."
  })
  void aModuleUsesOnlyTheCoreAndItsOwnLibraries(String module, String libraries) {
    String own = "io.entrain." + module + "..";
    String[] allowed =
        (own + " io.entrain.core.. java.. org.jspecify.. " + libraries).strip().split(" ", -1);
    classes()
        .that()
        .resideInAPackage(own)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed)
        .check(CLASSES);
  }

  @Test
  void solversAndTheVerifierShareNoLogic() {
    noClasses()
        .that()
        .implement(Solver.class)
        .or()
        .resideInAPackage("io.entrain.solver..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.entrain.core.internal.verify..", "io.entrain.core.internal.plan..")
        .check(CLASSES);
  }

  @Test
  void onlyTheCommandsParseAndOnlyTheyPrint() {
    noClasses()
        .that()
        .resideOutsideOfPackage("io.entrain.internal.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(CLASSES);
    noClasses()
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .check(CLASSES);
  }

  @Test
  void theApiExposesNoInternalType() {
    List<String> leaks =
        CLASSES.stream()
            .filter(type -> !isInternal(type) && type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .filter(
                member ->
                    member.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isInternal))
            .map(JavaMember::getFullName)
            .toList();
    assertThat(leaks).isEmpty();
  }

  @Test
  void everyPackageIsDescribedAndNullMarked() {
    assertThat(CLASSES.stream().map(JavaClass::getPackage).distinct())
        .hasSizeGreaterThan(10)
        .allMatch(found -> found.isAnnotatedWith(NullMarked.class));
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().matches("io\\.entrain.*\\.internal(\\..*)?");
  }
}
