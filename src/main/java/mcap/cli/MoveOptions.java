package mcap.cli;

import java.util.Iterator;
import java.util.stream.Stream;
import mcap.model.MoveOrder;
import mcap.model.MoveRule;
import mcap.text.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose who moves, for {@code solve} and {@code sweep}. */
final class MoveOptions {
    @Option(
            names = "--moves",
            paramLabel = "RULE",
            completionCandidates = RuleKeys.class,
            description =
                    "Who moves in the -ne methods: ${COMPLETION-CANDIDATES}. Default: the scenario's, or in-order.")
    private @Nullable String order;

    @Option(
            names = "--move-chance",
            paramLabel = "P",
            description = "With together: each user's chance of moving. Default: the scenario's, or 1.")
    private @Nullable String chance;

    static final class RuleKeys implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.of(MoveOrder.values()).map(MoveOrder::key).iterator();
        }
    }

    /** The scenario's rule with whatever the options change. Its chance is kept as long as its order is. */
    MoveRule appliedTo(MoveRule saved) {
        String typedOrder = order;
        String typedChance = chance;
        MoveOrder chosen =
                typedOrder == null ? saved.order() : Arguments.of("--moves", () -> MoveOrder.parse(typedOrder));
        MoveRule rule = chosen == saved.order() ? saved : MoveRule.of(chosen);
        return typedChance == null
                ? rule
                : Arguments.of("--move-chance", () -> rule.withChance(Numbers.parse(typedChance)));
    }
}
