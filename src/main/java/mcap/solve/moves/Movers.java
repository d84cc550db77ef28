package mcap.solve.moves;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import mcap.game.Game;
import mcap.game.GameState;
import mcap.game.Option;
import mcap.model.MoveRule;
import mcap.model.SeededRandom;
import mcap.solve.Progress;

/** Who moves next, and where, under the scenario's rule. That depends only on the profile, the seed and the step's index. */
final class Movers {
    private final Game game;
    private final MoveRule rule;
    private final SeededRandom random;
    private final Progress progress;

    Movers(Game game, long seed, Progress progress) {
        this.game = game;
        this.progress = progress;
        rule = game.scenario().moves();
        random = new SeededRandom(seed).of("moves");
    }

    /** The options that the next step's movers take, in the users' order; none where the rule has no step left. */
    List<Option> next(GameState state, int index) {
        progress.checkCancelled();
        return switch (rule.order()) {
            case IN_ORDER -> first(state);
            case RANDOM -> anyOne(state, random.at(index));
            case TOGETHER -> someOf(bestResponses(state), random.at(index));
            case PAIRS -> firstOrDeal(state);
        };
    }

    private List<Option> first(GameState state) {
        return ImprovementPath.firstResponse(game, state, progress).stream().toList();
    }

    private List<Option> firstOrDeal(GameState state) {
        List<Option> alone = first(state);
        if (!alone.isEmpty()) {
            return alone;
        }
        Deals.checkSize(game);
        return Deals.first(game, state.profile(), progress);
    }

    /**
     * Picks one of the users that can gain, with equal chances. It first tries random users, which gives the same
     * chances as listing all who can gain, and is far quicker while many can.
     */
    private List<Option> anyOne(GameState state, SeededRandom ofStep) {
        for (int attempt = 0; attempt < game.userCount(); attempt++) {
            int user = ofStep.at(attempt).below(game.userCount());
            if (state.canGain(user)) {
                return List.of(state.bestResponse(user));
            }
        }
        List<Option> all = bestResponses(state);
        return all.isEmpty() ? all : List.of(all.get(ofStep.of("rest").below(all.size())));
    }

    /**
     * Picks each response with the rule's chance, on the condition that at least one is picked. The first mover is
     * drawn from that conditional distribution, so a tiny chance needs no repeated tries.
     */
    private List<Option> someOf(List<Option> responses, SeededRandom ofStep) {
        if (rule.chance() == 1 || responses.isEmpty()) {
            return responses;
        }
        double logStay = StrictMath.log1p(-rule.chance());
        double anybody = -StrictMath.expm1(responses.size() * logStay);
        int first = (int) Math.min(
                responses.size() - 1, StrictMath.log1p(-ofStep.of("first").uniform() * anybody) / logStay);
        return IntStream.range(first, responses.size())
                .filter(n -> n == first || ofStep.at(n).uniform() < rule.chance())
                .mapToObj(responses::get)
                .toList();
    }

    private List<Option> bestResponses(GameState state) {
        List<Option> responses = new ArrayList<>();
        for (int user = 0; user < game.userCount(); user++) {
            progress.checkCancelled();
            Option best = state.bestResponse(user);
            if (best.index() != state.chosen(user).index()) {
                responses.add(best);
            }
        }
        return responses;
    }
}
