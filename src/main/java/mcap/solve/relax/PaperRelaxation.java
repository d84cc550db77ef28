package mcap.solve.relax;

import mcap.game.Game;
import mcap.game.Option;
import mcap.solve.Progress;
import mcap.solve.Relaxation;

/**
 * The paper's relaxation, reduced to a linear program with the same value. In the SDP, the product of a share and a
 * delay can be as large as needed while both are 0. So only the times that do not depend on a share remain, and the
 * CAPs' capacities have no effect.
 */
public final class PaperRelaxation {
    private PaperRelaxation() {}

    public static Relaxation solve(Game game, Progress progress) {
        double[] times =
                game.allOptions().stream().mapToDouble(Option::fixedTime).toArray();
        return new RelaxedProgram(game, times, new int[0], true).solve("the paper's relaxation", progress);
    }
}
