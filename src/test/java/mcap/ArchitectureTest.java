package mcap;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the package table of docs/architecture.md. */
class ArchitectureTest {
    private static final List<String> LAYERS =
            List.of("model", "sdp", "game", "solve", "study", "io", "chart", "cli", "ui");
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("mcap");

    @Test
    void importsPointUpTheTable() {
        for (int layer = 0; layer + 1 < LAYERS.size(); layer++) {
            String[] below = LAYERS.stream()
                    .skip(layer + 1)
                    .map(name -> "mcap." + name + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("mcap." + LAYERS.get(layer) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(below)
                    .check(CLASSES);
        }
    }

    @Test
    void theWindowDoesNotUseTheCommands() {
        noClasses()
                .that()
                .resideInAPackage("mcap.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("mcap.cli..")
                .check(CLASSES);
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("mcap.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "org.jfree.chart.fx..")
                .check(CLASSES);
    }

    @Test
    void stateAndPicturesTouchNoControls() {
        noClasses()
                .that()
                .resideInAnyPackage("mcap.ui.state..", "mcap.ui.picture..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..")
                .check(CLASSES);
    }

    @Test
    void theInteriorPointSolverKnowsNothingOfOffloading() {
        noClasses()
                .that()
                .resideInAPackage("mcap.sdp..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("mcap.model..")
                .check(CLASSES);
    }

    @Test
    void theWindowsPackagesHaveNoCycles() {
        slices().matching("mcap.ui.(*)..").should().beFreeOfCycles().check(CLASSES);
    }
}
