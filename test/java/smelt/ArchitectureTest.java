package smelt;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> LOWEST_FIRST = List.of(
            "runtime",
            "modular",
            "algebra",
            "ore",
            "eg",
            "uncouple",
            "rational",
            "series",
            "hyper",
            "expression",
            "dalembert",
            "api");
    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("test-classes"))
            .importPackages("smelt");

    @Test
    void aPackageUsesOnlyLowerOnes() {
        for (int i = 0; i < LOWEST_FIRST.size() - 1; i++) {
            String[] higher = LOWEST_FIRST.stream()
                    .skip(i + 1L)
                    .map(name -> "smelt." + name + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("smelt." + LOWEST_FIRST.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(higher)
                    .allowEmptyShould(true)
                    .check(CORE);
        }
    }

    @Test
    void everyPackageHasItsPlace() {
        noClasses()
                .should()
                .resideOutsideOfPackages(LOWEST_FIRST.stream()
                        .map(name -> "smelt." + name + "..")
                        .toArray(String[]::new))
                .check(CORE);
    }

    @Test
    void theCoreNeedsNoClojure() {
        noClasses().should().dependOnClassesThat().resideInAPackage("clojure..").check(CORE);
    }

    @Test
    void oneAdapterHidesRings() {
        noClasses()
                .that()
                .doNotHaveSimpleName("RingsAdapter")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("cc.redberry..")
                .check(CORE);
    }
}
