package montecarlo;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> ORDER = List.of(
            "base",
            "numeric",
            "summary",
            "distribution",
            "formula",
            "analysis",
            "data",
            "model",
            "sampling",
            "script",
            "method",
            "store",
            "link",
            "lab",
            "web");

    private static final JavaClasses SOURCE = new ClassFileImporter()
            .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

    private static String[] packages(int from, int to) {
        return ORDER.subList(from, to).stream()
                .map(name -> "montecarlo." + name + "..")
                .toArray(String[]::new);
    }

    @Test
    void aPackageImportsOnlyThoseBeforeIt() {
        for (int i = 0; i < ORDER.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(i, i + 1))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(i + 1, ORDER.size()))
                    .check(SOURCE);
        }
    }

    @Test
    void everyPackageHasAPlaceInTheOrder() {
        classes()
                .that()
                .resideOutsideOfPackage("montecarlo")
                .should()
                .resideInAnyPackage(packages(0, ORDER.size()))
                .check(SOURCE);
    }

    @Test
    void theSamplingCoreKnowsNothingOfJsonOrStorage() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(0, ORDER.indexOf("method")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com.fasterxml.jackson..", "java.sql..", "org.jdbi..")
                .check(SOURCE);
    }

    @Test
    void onlyTheWebPackageKnowsOfHttp() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(0, ORDER.indexOf("web")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.javalin..", "org.thymeleaf..", "jakarta.servlet..")
                .check(SOURCE);
    }

    @Test
    void thePartsOfAPackageFormNoCycle() {
        slices().matching("montecarlo.(*).(*)..").should().beFreeOfCycles().check(SOURCE);
    }
}
