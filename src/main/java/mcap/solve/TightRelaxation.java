package mcap.solve;

import mcap.game.Game;

final class TightRelaxation {
    private TightRelaxation() {}

    static Relaxation solve(Game game, Progress progress) {
        throw new SolverException("the tight relaxation is not built yet");
    }
}
