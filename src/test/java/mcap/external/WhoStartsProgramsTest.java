package mcap.external;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A program can be started only from an {@link ExternalCommand}, and only the command line and the menu make one. */
class WhoStartsProgramsTest {
    @Test
    void nothingThatReadsAFileCanMakeACommand() {
        JavaClasses classes = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("mcap.external", "mcap.io", "mcap.exercise", "mcap.marking", "mcap.cli", "mcap.ui");
        JavaClass command = classes.get(ExternalCommand.class);
        Stream<JavaCodeUnit> makers = Stream.concat(
                command.getConstructors().stream(),
                Stream.of(command, classes.get(Python.class))
                        .flatMap(type -> type.getMethods().stream())
                        .filter(method -> method.getRawReturnType().equals(command)));
        assertThat(makers.flatMap(maker -> maker.getAccessesToSelf().stream())
                        .map(use -> use.getOriginOwner().getSimpleName()))
                .containsOnly("ExternalCommand", "Python", "ExternalOptions", "ProgramMenu");
    }
}
