package mcap.solve;

import mcap.game.Game;

final class PaperRelaxation {
    private PaperRelaxation() {}

    static Relaxation solve(Game game, Progress progress) {
        throw new SolverException("the paper's relaxation is not built yet");
    }
}
