package mcap.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Pane;
import mcap.study.Figure;
import mcap.study.PaperFigures;
import mcap.study.SweepOptions;
import org.junit.jupiter.api.Test;

class ExperimentsViewTest extends WindowCase {
    @Test
    void eachFigureHasItsClaimsAndAClickerGoesThroughAllTen() {
        clickOn("#tab-experiments");
        fill("#paper-rounds", "1");
        clickOn("#paper-run");
        idle();
        clickOn("#figure-iterations-vs-caps");
        until(() -> claims().size() == 2);
        assertThat(ask(this::claims))
                .containsExactly(
                        "A random start more than doubles the iterations: Too close to call",
                        "More CAPs add no noticeable iterations: Too close to call");
        clickOn("More CAPs add no noticeable iterations");
        assertThat(ask(() -> lookup("#claim-reasons .label").queryAllAs(Label.class)))
                .map(Label::getText)
                .anyMatch(text -> text.startsWith("Rule: Between 2"))
                .anyMatch(text -> text.endsWith("A verdict needs at least 5 draws with an answer."));

        List<String> titles = PaperFigures.plan(SweepOptions.PAPER).stream()
                .map(Figure::title)
                .toList();
        push(KeyCode.F5);
        until(() -> lookup("#slide").tryQuery().isPresent());
        assertThat(slide())
                .startsWith(titles.get(1))
                .endsWith("More CAPs add no noticeable iterations: Too close to call.");
        assertThat(textOf("#slide-page")).isEqualTo("2 of 10");
        assertThat(textOf("#slide-keys")).contains("Esc leaves");
        push(KeyCode.PAGE_UP);
        assertThat(textOf("#slide-keys")).isEmpty();
        for (String title : titles) {
            assertThat(slide()).startsWith(title);
            push(KeyCode.PAGE_DOWN);
        }
        push(KeyCode.ESCAPE);
        until(() -> lookup("#paper-chart")
                .tryQuery()
                .filter(chart -> chart.getAccessibleText().startsWith(titles.get(9)))
                .isPresent());
    }

    private List<String> claims() {
        return lookup("#claims").<Pane>query().getChildren().stream()
                .map(Node::getAccessibleText)
                .toList();
    }

    private String slide() {
        return ask(() -> lookup("#slide").query().getAccessibleText());
    }
}
