package org.meancontour;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.meancontour.files.batch.FileRun;
import org.meancontour.fronts.plugin.ImageJRun;
import org.meancontour.jobs.run.Jobs;
import org.meancontour.model.note.Notes;

/** Data flows one way: a package uses only those before it, and knows nothing that it need not. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.meancontour");

    /** The rows of the table in docs/architecture.md. Packages of one row keep apart. */
    private static final List<String> LAYERS = List.of(
            "model.work",
            "model.geometry",
            "model.note",
            "model.raster",
            "model.overlay",
            "model.drawing",
            "engine.rpsv",
            "engine.settle",
            "engine.link engine.view",
            "engine.blend",
            "engine.guide",
            "engine.stack",
            "engine.consensus",
            "engine.measure",
            "jobs.options",
            "jobs.interpret",
            "jobs.run",
            "jobs.report",
            "files.format",
            "files.study",
            "files.batch");

    private static final String ABOVE = " root fronts scijava";

    private static final Map<String, String> SUBJECTS = Map.of(
            "ImageJ", "ij..",
            "files", "java.nio.file.. java.nio.channels.. java.util.zip.. javax.imageio..",
            "windows", "javax.swing.. java.awt.event.. ij.plugin.frame.. ij.text..",
            "pictures", "java.awt..");

    private static String[] packages(String names) {
        return Stream.of(names.split(" "))
                .flatMap(name -> SUBJECTS.containsKey(name)
                        ? Stream.of(SUBJECTS.get(name).split(" "))
                        : Stream.of(name.equals("root") ? "org.meancontour" : "org.meancontour." + name + ".."))
                .toArray(String[]::new);
    }

    private static void assertUnknown(String to, String subjects) {
        noClasses()
                .that()
                .resideInAnyPackage(packages(to))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(subjects))
                .check(PRODUCT);
    }

    @Test
    void aPackageUsesOnlyTheLayersBeforeIt() {
        List<String> known = new ArrayList<>();
        for (String layer : LAYERS) {
            for (String name : layer.split(" ")) {
                String[] others = Stream.of(packages(String.join(" ", LAYERS) + ABOVE))
                        .filter(other -> !known.contains(other) && !other.equals(packages(name)[0]))
                        .toArray(String[]::new);
                noClasses()
                        .that()
                        .resideInAnyPackage(packages(name))
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(others)
                        .allowEmptyShould(false)
                        .check(PRODUCT);
            }
            known.addAll(List.of(packages(layer)));
        }
        noClasses()
                .should()
                .resideOutsideOfPackages(packages(String.join(" ", LAYERS) + ABOVE))
                .check(PRODUCT);
    }

    @Test
    void noPackagesReferToEachOtherInACircle() {
        SlicesRuleDefinition.slices()
                .matching("org.meancontour.(**)")
                .should()
                .beFreeOfCycles()
                // Macros is a front, which has to keep its place among the public classes.
                .ignoreDependency(Macros.class, ImageJRun.class)
                .check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({
        "model engine, ImageJ files pictures",
        "jobs.options, ImageJ pictures engine.consensus",
        "jobs.interpret jobs.run, ImageJ files pictures",
        "jobs.report, ImageJ files windows",
        "files.format, jobs.interpret jobs.run jobs.options windows",
        "files.batch, ImageJ windows",
        "fronts scijava, engine",
        "root, fronts.cli engine.settle engine.link engine.view engine.blend engine.consensus engine.stack engine.measure"
    })
    void aPackageKnowsNothingOf(String names, String subjects) {
        assertUnknown(names, subjects);
    }

    @ParameterizedTest
    @CsvSource({
        "org.ejml..,engine.rpsv",
        "picocli..,fronts.cli",
        "org.scijava..,scijava",
        "ij.plugin.frame..,fronts.plugin",
        "javax.swing..,fronts.plugin",
        "org.locationtech.jts.operation..,model.geometry model.overlay"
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

    @Test
    void noPublicFieldIsMutable() {
        ArchRuleDefinition.fields()
                .that()
                .arePublic()
                .should()
                .beFinal()
                .andShould()
                .notHaveRawType(DescribedPredicate.describe(
                        "an array or a box",
                        type -> type.isArray()
                                || type.isAssignableTo(Envelope.class)
                                || type.isAssignableTo(Notes.class)))
                .check(PRODUCT);
    }

    @Test
    void frontsRunTheirJobsThroughTheApi() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("fronts scijava"))
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "runs a job",
                        call -> call.getTargetOwner().isEquivalentTo(Jobs.class)
                                || call.getTargetOwner().isEquivalentTo(FileRun.class)))
                .check(PRODUCT);
    }
}
