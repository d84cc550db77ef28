package mcap.solve.relax;

import mcap.game.Game;
import mcap.game.Option;
import mcap.solve.Progress;
import mcap.solve.Relaxation;

/**
 * The paper's relaxation in its exact reduced form. Lifting frees every product of a share and a delay, so only the
 * times that no share shortens are left, and no CAP's capacity counts.
 */
public final class PaperRelaxation {
    private PaperRelaxation() {}

    public static Relaxation solve(Game game, Progress progress) {
        double[] times =
                game.allOptions().stream().mapToDouble(Option::fixedTime).toArray();
        return new RelaxedProgram(game, times, new int[0], true).solve("the paper's relaxation", progress);
    }
}
