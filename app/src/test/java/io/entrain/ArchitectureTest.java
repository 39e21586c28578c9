package io.entrain;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.entrain.core.NodeModel;
import io.entrain.core.Solver;
import io.entrain.core.internal.StrongComponents;
import io.entrain.core.internal.check.PlanCheck;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The module rules of docs/architecture.md. */
class ArchitectureTest {
  private static final String COMMANDS = "io.entrain.internal.cli..";
  private static final String INNER = "io.entrain.core.internal.";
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
    "solver.greedy, com.google.inject.. org.ejml..",
    "solver.milp, com.google.inject.. com.google.ortools.. com.google.protobuf.. org.ejml..",
    "lmi, org.ojalgo.. org.ejml..",
    "simulation, org.objectweb.asm.. org.apache.commons.rng.. com.sun.management..",
    "tuning, io.entrain.simulation.. org.ejml..",
    "io, com.google.inject.. com.fasterxml.. javax.xml.. io.jhdf.. org.apache.commons.compress.."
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
  void theEngineKnowsNeitherPagesNorCommands() {
    noClasses()
        .that()
        .resideOutsideOfPackages("io.entrain.report..", COMMANDS)
        .and()
        .doNotBelongToAnyOf(Main.class)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.entrain.report..", COMMANDS)
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAPackage("io.entrain.report..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(COMMANDS)
        .check(CLASSES);
  }

  @Test
  void theEngineFindsSolversAndCostsOnlyByName() {
    noClasses()
        .that()
        .resideOutsideOfPackages("io.entrain.solver..", "io.entrain.costs..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.entrain.solver..", "io.entrain.costs..")
        .check(CLASSES);
  }

  @Test
  void commandsReachTheWorkOnlyThroughTheFacade() {
    noClasses()
        .that()
        .resideInAPackage(COMMANDS)
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(
                    "io.entrain.lmi.internal..",
                    "io.entrain.simulation.internal..",
                    "io.entrain.tuning.internal..",
                    "io.entrain.report.internal..",
                    "io.entrain.internal.compare..",
                    "io.entrain.internal.run..",
                    "io.entrain.core.internal.check..",
                    "io.entrain.core.internal.proof..")
                .or(
                    resideInAnyPackage("io.entrain.internal.sweep..")
                        .and(not(nameMatching(".*\\.SweepFiles")))))
        .check(CLASSES);
  }

  @Test
  void noClassesDependOnEachOtherInACircle() {
    List<JavaClass> tops = CLASSES.stream().filter(JavaClass::isTopLevelClass).toList();
    List<String> names = tops.stream().map(JavaClass::getName).toList();
    Map<String, Set<Integer>> uses = new HashMap<>();
    for (JavaClass type : CLASSES) {
      type.getDirectDependenciesFromSelf().stream()
          .map(dependency -> names.indexOf(top(dependency.getTargetClass().getBaseComponentType())))
          .filter(index -> index >= 0)
          .forEach(uses.computeIfAbsent(top(type), unused -> new TreeSet<>())::add);
    }
    List<List<Integer>> rows =
        names.stream().map(name -> List.copyOf(uses.getOrDefault(name, Set.of()))).toList();
    int[] labels =
        StrongComponents.labels(
            names.size(),
            node -> rows.get(node).size(),
            (node, index) -> rows.get(node).get(index));
    Map<Integer, Set<String>> groups = new HashMap<>();
    for (int i = 0; i < labels.length; i++) {
      groups.computeIfAbsent(labels[i], unused -> new TreeSet<>()).add(tops.get(i).getSimpleName());
    }
    // Network.builder() and NetworkBuilder.build() are released.
    assertThat(groups.values().stream().filter(group -> group.size() > 1))
        .containsExactly(Set.of("Network", "NetworkBuilder"));
  }

  @Test
  void noMeaningRestsOnTheOrderOfConstantsAndNoSolverClaimsAllFeatures() {
    noClasses()
        .should()
        .callMethodWhere(
            target(nameMatching("compareTo")).and(target(owner(assignableTo(Enum.class)))))
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAPackage("io.entrain.solver..")
        .should()
        .callMethodWhere(target(nameMatching("allOf|complementOf")))
        .check(CLASSES);
  }

  @Test
  void aSolverReachesTheCheckerOnlyToAskWhetherMuCanBeProved() {
    noClasses()
        .that()
        .implement(Solver.class)
        .or()
        .resideInAPackage("io.entrain.solver..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            INNER + "check..", INNER + "proof..", INNER + "plan..", INNER + "build..")
        .check(CLASSES);
  }

  /** The list under "What must be trusted". Nothing else can make the checker accept a plan. */
  @Test
  void theCheckerReachesOnlyWhatIsTrusted() {
    Set<JavaClass> reached =
        new HashSet<>(
            CLASSES.get(PlanCheck.class).getTransitiveDependenciesFromSelf().stream()
                .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                .toList());
    Set<String> files =
        reached.stream()
            .map(ArchitectureTest::top)
            .filter(name -> name.startsWith("io.entrain."))
            .collect(Collectors.toSet());
    assertThat(files).hasSizeBetween(50, 122);
    assertThat(
            files.stream()
                .filter(name -> !name.matches(INNER + "(check|proof|expression|plan|message)\\..*"))
                .map(name -> name.replaceFirst(".*\\.", "")))
        .isSubsetOf(
            "Adjacency",
            "Goal",
            "LinkPrice",
            "SharedPrice",
            "Valley",
            "Potentials",
            "Digest",
            "StrongComponents",
            "Sigma",
            "NaturalOrder",
            "Nearest",
            "Text",
            "Messages",
            "Cluster",
            "CouplingList",
            "CouplingTerms",
            "Direction",
            "Dynamics",
            "Edit",
            "Guarantee",
            "Imperfections",
            "InternalLinks",
            "Interval",
            "Link",
            "NodeModel",
            "Spectrum",
            "StabilityCertificate",
            "Status",
            "Verification",
            "InputException",
            "NoAnswerException");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "io.entrain.io.internal.(**)",
        "io.entrain.simulation.internal.(*)..",
        "io.entrain.solver.(**)",
        "io.entrain.core.internal.(*)..",
        "io.entrain.core.internal.proof.(*).."
      })
  void noPackagesDependOnEachOtherInACircle(String packages) {
    slices().matching(packages).should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void noTwoClassesHaveOneName() {
    assertThat(
            CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void onlyAFrozenDigestReadsAModelsCouplingAsText() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.(NodeModel|SweepIdentity)")
        .should()
        .callMethod(NodeModel.class, "coupling")
        .check(CLASSES);
  }

  @Test
  void onlyTheCommandsParseAndOnlyTheyPrint() {
    noClasses()
        .that()
        .resideOutsideOfPackage(COMMANDS)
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

  private static String top(JavaClass type) {
    return type.getName().replaceFirst("\\$.*", "");
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().matches("io\\.entrain.*\\.internal(\\..*)?");
  }
}
