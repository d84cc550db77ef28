package mcap;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Holds the package table of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("mcap");
    private static final Pattern ROW = Pattern.compile("^\\| `([a-z.]+)` \\|", Pattern.MULTILINE);

    private static List<String> table() throws IOException {
        return ROW.matcher(Files.readString(Path.of("docs", "architecture.md")))
                .results()
                .map(row -> "mcap." + row.group(1))
                .toList();
    }

    /** A view's package counts as {@code ui}. */
    private static int rowOf(JavaClass type, List<String> table) {
        String name = type.getPackageName();
        return table.indexOf(name.startsWith("mcap.ui.") && !table.contains(name) ? "mcap.ui" : name);
    }

    @Test
    void importsPointUpTheTable() throws IOException {
        List<String> table = table();
        for (JavaClass type : CLASSES) {
            if (!type.getPackageName().equals("mcap")) {
                int row = rowOf(type, table);
                assertThat(row).as("the row of %s", type.getPackageName()).isNotNegative();
                assertThat(type.getDirectDependenciesFromSelf())
                        .allMatch(
                                use -> rowOf(use.getTargetClass().getBaseComponentType(), table) <= row,
                                "points up the table");
            }
        }
    }

    @Test
    void everyPackageSaysWhatItHolds() {
        assertThat(CLASSES.stream().map(JavaClass::getPackageName).distinct())
                .allSatisfy(name -> assertThat(Path.of("src/main/java", name.replace('.', '/'), "package-info.java"))
                        .content()
                        .startsWith("/**"));
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(CLASSES.stream()
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.isEmpty() && !name.equals("package-info")))
                .doesNotHaveDuplicates();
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

    /** On Windows these deny some ordinary files and folders, such as those in OneDrive. */
    @Test
    void onlyFileTypesAsksJavaWhatAPathIs() {
        noClasses()
                .that()
                .doNotHaveSimpleName("FileTypes")
                .should()
                .callMethod(Files.class, "isRegularFile", Path.class, LinkOption[].class)
                .orShould()
                .callMethod(Files.class, "isDirectory", Path.class, LinkOption[].class)
                .orShould()
                .callMethod(Files.class, "isWritable", Path.class)
                .check(CLASSES);
    }

    @Test
    void theStateTouchesNoControls() {
        noClasses()
                .that()
                .resideInAPackage("mcap.ui.state..")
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
