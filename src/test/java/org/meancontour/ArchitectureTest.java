package org.meancontour;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Data flows one way: a package uses only those before it, and libraries stay where they belong.
 */
class ArchitectureTest {
    private static final JavaClasses PRODUCT =
            new ClassFileImporter()
                    .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                    .importPackages("org.meancontour");

    private static String[] packages(String names) {
        return Stream.of(names.split(" "))
                .map(name -> name.equals("root") ? "org.meancontour" : "org.meancontour." + name)
                .toArray(String[]::new);
    }

    @Test
    void aPackageUsesOnlyTheLayersBeforeIt() {
        List<String> layers =
                List.of(
                        "work",
                        "geometry",
                        "rpsv",
                        "local packing",
                        "consensus stack",
                        "io",
                        "job",
                        "plugin cli",
                        "root",
                        "scijava");
        for (int i = 0; i + 1 < layers.size(); i++) {
            String later = String.join(" ", layers.subList(i + 1, layers.size()));
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(layers.get(i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(later))
                    .check(PRODUCT);
        }
    }

    @ParameterizedTest
    @CsvSource({"consensus,stack", "stack,consensus", "plugin,cli", "cli,plugin", "root,cli"})
    void siblingsKeepApart(String from, String to) {
        noClasses()
                .that()
                .resideInAnyPackage(packages(from))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(to))
                .check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({
        "org.ejml..,rpsv",
        "picocli..,cli",
        "org.scijava..,scijava",
        "ij..,io job plugin scijava root",
        "ij.plugin.frame..,plugin",
        "javax.swing..,plugin",
        "org.locationtech.jts.operation..,geometry"
    })
    void aLibraryStaysInItsPackages(String library, String allowed) {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(allowed))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(PRODUCT);
    }
}
