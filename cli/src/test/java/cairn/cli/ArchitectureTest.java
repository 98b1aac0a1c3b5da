package cairn.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CAIRN =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("cairn");
  private static final String[] TOOLS = {
    "cairn.io..",
    "cairn.osrm..",
    "cairn.server..",
    "cairn.spark..",
    "cairn.pipeline..",
    "cairn.cli..",
    "cairn.bench.."
  };
  private static final String[] SPARK = {"org.apache.spark..", "org.apache.hadoop..", "scala.."};

  @Test
  void theRuntimeUsesTheJdkAlone() {
    classes()
        .that()
        .resideOutsideOfPackages(TOOLS)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("cairn..", "java..", "org.jspecify..", "")
        .check(CAIRN);
    noClasses()
        .that()
        .resideOutsideOfPackages(TOOLS)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(TOOLS)
        .check(CAIRN);
  }

  @Test
  void algorithmsAndTheCommandLineKnowNothingOfSpark() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..graph", "..select", "cairn.io..", "cairn.osrm..", "cairn.server..", "cairn.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(SPARK)
        .check(CAIRN);
  }

  @Test
  void thePipelineReachesFilesThroughHadoopAlone() {
    noClasses()
        .that()
        .resideInAPackage("cairn.pipeline..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.nio\\.file\\.Files|java\\.io\\.(RandomAccess)?File(InputStream|OutputStream|Reader|Writer)?")
        .check(CAIRN);
  }

  /** Anything else would be written by the caller's serializer, and could pass its limits. */
  @Test
  void dataLeavesATaskThroughThePlumbingAlone() {
    noClasses()
        .that()
        .resideOutsideOfPackage("cairn.pipeline.spark")
        .should()
        .callMethodWhere(
            DescribedPredicate.describe(
                "Spark moves or caches data",
                call ->
                    call.getTargetOwner().getPackageName().equals("org.apache.spark.api.java")
                        && call.getName()
                            .matches(
                                "collect.*|take.*|first|isEmpty|(un)?persist|cache|broadcast|parallelize")))
        .check(CAIRN);
  }

  @Test
  void theMapKnowsNoFormatAndNoQuery() {
    forbid("cairn.map..", "cairn", "cairn.format..", "cairn.query..");
    forbid("cairn.format..", "cairn", "cairn.query..");
  }

  /** One class opens a file, and gives the queries their readers. */
  @Test
  void queriesKnowNoFormatAndNotTheApi() {
    forbid("cairn.query..", "cairn");
    noClasses()
        .that()
        .resideInAPackage("cairn.query..")
        .and()
        .doNotHaveSimpleName("OpenMap")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("cairn.format..")
        .check(CAIRN);
  }

  @Test
  void theApiPackageHasOnlyWhatUsersCall() {
    classes()
        .that()
        .resideInAPackage("cairn")
        .and()
        .areTopLevelClasses()
        .and()
        .doNotHaveSimpleName("package-info")
        .should()
        .bePublic()
        .check(CAIRN);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("(**)").should().beFreeOfCycles().check(CAIRN);
  }

  private static void forbid(String from, String... to) {
    noClasses()
        .that()
        .resideInAPackage(from)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(to)
        .check(CAIRN);
  }
}
