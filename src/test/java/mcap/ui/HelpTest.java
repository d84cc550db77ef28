package mcap.ui;

import static org.assertj.core.api.Assertions.assertThat;

import mcap.ui.kit.ClipboardText;
import org.junit.jupiter.api.Test;

class HelpTest extends WindowCase {
    @Test
    void aboutCopiesWhatABugReportNeeds() {
        clickOn("_Help").clickOn("About");
        String shown = textOf("#about-facts");
        answer("Copy for a bug report");
        assertThat(shown).containsPattern("JavaFX \\d\\d").contains("Newest error log: ");
        assertThat(ask(ClipboardText::get)).isEqualToNormalizingNewlines(shown);
    }
}
