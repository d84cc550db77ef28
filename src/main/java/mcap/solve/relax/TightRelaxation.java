package mcap.solve.relax;

import mcap.game.Game;
import mcap.game.Option;
import mcap.sdp.SdpProblem;
import mcap.solve.Progress;
import mcap.solve.Relaxation;

/** The relaxation that sees capacity: each option takes at least its time alone, and each CAP has its inequalities. */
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
