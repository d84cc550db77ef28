package mcap.benchmark;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import mcap.benchmark.Workloads.Setting;
import mcap.game.Game;
import mcap.game.GameState;
import mcap.game.Option;
import mcap.model.Scenario;
import mcap.solve.Solution;
import mcap.solve.methods.Method;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The warm timings, for JMH. Each goes round 32 draws, so that a figure is a mean and no single case's luck. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class SmallBenchmarks {
    private static final int DRAWS = 32;

    private final List<Scenario> tiny = draws(Setting.DEFAULTS, 5, 2);
    private final List<Scenario> paper = draws(Setting.DEFAULTS, 10, 2);
    private final List<Scenario> cheapCloud = draws(Setting.CHEAP_CLOUD, 10, 2);
    private final List<Scenario> classroom = draws(Setting.DEFAULTS, 50, 5);
    private final List<Game> games = paper.stream().map(Game::new).toList();
    private final List<GameState> boards = games.stream()
            .map(game -> new GameState(
                    game, Solution.Plain.random(game, game.scenario().seed()).profile()))
            .toList();
    private int turn;

    private static List<Scenario> draws(Setting setting, int users, int caps) {
        return IntStream.range(0, DRAWS)
                .mapToObj(round -> setting.draw(users, caps, round))
                .toList();
    }

    private <T> T next(List<T> list) {
        turn = (turn + 1) & Integer.MAX_VALUE;
        return list.get(turn % DRAWS);
    }

    /** Every option of every user in turn, from a random profile. */
    @Benchmark
    public double costOfOneMove() {
        List<Option> options = next(games).allOptions();
        return boards.get(turn % DRAWS).ownCostWith(options.get(turn / DRAWS % options.size()));
    }

    @Benchmark
    public Solution mcap5Users2Caps() {
        return Workloads.solve(next(tiny), Method.MCAP);
    }

    @Benchmark
    public Solution mcapNe10Users2Caps() {
        return Workloads.solve(next(paper), Method.MCAP_NE);
    }

    @Benchmark
    public Solution tightNe50Users5Caps() {
        return Workloads.solve(next(classroom), Method.TIGHT_NE);
    }

    @Benchmark
    public Solution optimal10Users2Caps() {
        return Workloads.solve(next(paper), Method.OPTIMAL);
    }

    @Benchmark
    public Solution optimal10Users2CapsCheapCloud() {
        return Workloads.solve(next(cheapCloud), Method.OPTIMAL);
    }
}
