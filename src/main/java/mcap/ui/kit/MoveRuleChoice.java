package mcap.ui.kit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import mcap.model.MoveOrder;
import mcap.model.MoveRule;
import mcap.text.Numbers;

/** Chooses who moves: the rule and, where they move at once, each user's chance. */
public final class MoveRuleChoice extends HBox {
    private static final List<Double> CHANCES = List.of(1.0, 0.9, 0.75, 0.5, 0.25, 0.1);

    private final ObjectProperty<MoveRule> rule = new SimpleObjectProperty<>(MoveRule.PAPER);
    private boolean syncing;

    public MoveRuleChoice(String id) {
        ComboBox<MoveOrder> order = Controls.growing(Controls.explained(
                Controls.choice(
                        id,
                        List.of(MoveOrder.values()),
                        one -> one.label() + (one == MoveOrder.IN_ORDER ? " (paper)" : "")),
                Arrays.stream(MoveOrder.values())
                        .map(one -> one.label() + ": " + one.help())
                        .collect(Collectors.joining("\n"))));
        order.setAccessibleText("Who moves");
        order.setMaxWidth(Double.MAX_VALUE);
        ComboBox<Double> chance = Controls.explained(
                Controls.choice(id + "-chance", CHANCES, one -> Numbers.significant(100 * one, 6) + "%"),
                "The chance that a user who can gain really moves");
        chance.setAccessibleText("Chance of moving");
        chance.setMinWidth(Region.USE_PREF_SIZE);
        rule.subscribe(now -> {
            syncing = true;
            if (!chance.getItems().contains(now.chance())) {
                chance.getItems().add(now.chance());
            }
            order.setValue(now.order());
            chance.setValue(now.chance());
            syncing = false;
        });
        order.valueProperty().subscribe((was, now) -> choose(MoveRule.of(now)));
        chance.valueProperty().subscribe((was, now) -> choose(new MoveRule(MoveOrder.TOGETHER, now)));
        getStyleClass().add("row");
        getChildren().addAll(order, Controls.shownWhen(chance, rule.map(now -> now.order() == MoveOrder.TOGETHER)));
    }

    public ObjectProperty<MoveRule> ruleProperty() {
        return rule;
    }

    private void choose(MoveRule chosen) {
        if (!syncing) {
            rule.set(chosen);
        }
    }
}
