package mcap.solve.relax;

import mcap.game.Game;
import mcap.game.Option;
import mcap.sdp.SdpProblem;
import mcap.solve.Progress;
import mcap.solve.Relaxation;

/**
 * The relaxation that respects the CAPs' capacities. Each option takes at least as long as it would with its CAP to
 * itself, and each CAP must meet its {@link CapInequality}.
 */
public final class TightRelaxation {
    private TightRelaxation() {}

    public static Relaxation solve(Game game, Progress progress) {
        int[] caps = EliminationOrder.of(game);
        return new RelaxedProgram(game, game.timesAlone(), caps, true).solve("the tight relaxation", progress);
    }

    /** The program in seconds, for an outside solver. Its first block holds the probabilities, in the options' order. */
    public static SdpProblem problem(Game game) {
        int[] caps = game.allOptions().stream()
                .filter(option -> !option.isLocal())
                .mapToInt(Option::cap)
                .distinct()
                .sorted()
                .toArray();
        return new RelaxedProgram(game, game.timesAlone(), caps, false).problem();
    }
}
