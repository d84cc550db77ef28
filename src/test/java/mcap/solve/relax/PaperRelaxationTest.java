package mcap.solve.relax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mcap.game.Game;
import mcap.game.Option;
import mcap.game.Outcome;
import mcap.game.Strategy;
import mcap.game.Tier;
import mcap.game.UserOutcome;
import mcap.game.WildScenarios;
import mcap.model.TableTwo;
import mcap.sdp.SdpProblem;
import mcap.solve.Progress;
import mcap.solve.Relaxation;
import mcap.solve.Solution;
import mcap.solve.relax.PaperQcqp.Constraint;
import mcap.solve.relax.PaperQcqp.Resource;
import mcap.solve.relax.PaperQcqp.Term;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

class PaperRelaxationTest {
    @Property(tries = 40, seed = "6")
    void theValueIsThatOfASimplexSolver(@ForAll long seed) {
        Game game = new Game(WildScenarios.draw(seed, 8, 3, 1));
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Variable roundTime = model.addVariable().lower(0).weight(1);
        for (int user = 0; user < game.userCount(); user++) {
            Expression sum = model.addExpression().level(1);
            Expression time = model.addExpression().upper(0).set(roundTime, -1);
            for (Option option : game.options(user)) {
                Variable chance = model.addVariable().lower(0).weight(option.energyCost());
                sum.set(chance, 1);
                time.set(chance, option.fixedTime());
            }
        }
        double value = model.minimise().getValue();

        assertThat(PaperRelaxation.solve(game, Progress.NONE).lowerBound())
                .isCloseTo(value, within(1e-7 * (1 + value)));
    }

    @Test
    void equallyGoodCapsAreEquallyLikelyAndTheRestImpossible() {
        Game game = new Game(TableTwo.draw(40, 4, false, 1, 0));

        Relaxation relaxation = PaperRelaxation.solve(game, Progress.NONE);

        for (Option option : game.allOptions()) {
            assertThat(relaxation.probability(option)).isEqualTo(option.tier() == Tier.CAP ? 0.25 : 0);
        }
    }

    @Property(tries = 60, seed = "7")
    void everyProfileIsAPointOfTheQcqpWithItsOwnCost(@ForAll long seed) {
        Game game = new Game(WildScenarios.draw(seed, 4, 2, 1));
        PaperQcqp qcqp = new PaperQcqp(game);
        Outcome outcome = Outcome.of(game, Solution.Plain.random(game, seed).profile());
        double[] z = new double[qcqp.one() + 1];
        z[qcqp.one()] = 1;
        z[qcqp.roundTime()] = outcome.roundTime();
        outcome.users().forEach(user -> place(qcqp, user, z));
        double[][] lifted = outerProduct(z);

        checkConstraints(qcqp, lifted);
        assertThat(valueOf(qcqp.objective(), lifted)).isCloseTo(outcome.cost(), within(1e-10 * outcome.cost()));

        lifted[qcqp.roundTime()][qcqp.one()] *= 0.999;
        assertThatThrownBy(() -> checkConstraints(qcqp, lifted)).isInstanceOf(AssertionError.class);
    }

    private static void place(PaperQcqp qcqp, UserOutcome outcome, double[] z) {
        int user = outcome.option().user();
        int cap = outcome.option().cap();
        boolean cloud = outcome.option().tier() == Tier.CLOUD;
        z[qcqp.site(user, cap)] = 1;
        z[qcqp.cloud(user)] = cloud ? 1 : 0;
        if (cap != Strategy.NO_CAP) {
            z[qcqp.share(Resource.UPLINK, user, cap)] = outcome.share().uplink() / 1e6;
            z[qcqp.share(Resource.DOWNLINK, user, cap)] = outcome.share().downlink() / 1e6;
            z[qcqp.share(Resource.CPU, user, cap)] = outcome.share().cpu() / 1e9;
            z[qcqp.delay(Resource.UPLINK, user, cap)] = outcome.uploadTime();
            z[qcqp.delay(Resource.DOWNLINK, user, cap)] = outcome.downloadTime();
            z[qcqp.delay(Resource.CPU, user, cap)] = cloud ? 0 : outcome.computeTime();
        }
    }

    @Property(tries = 40, seed = "8")
    void theLiftedSolutionMeetsTheLiteralSdpWithTheSameObjective(@ForAll long seed) {
        Game game = new Game(WildScenarios.draw(seed, 4, 2, 1));
        PaperQcqp qcqp = new PaperQcqp(game);
        Relaxation relaxation = PaperRelaxation.solve(game, Progress.NONE);

        double[][] lifted = lift(game, qcqp, relaxation);

        assertThat(lifted.length).isEqualTo(7 * 2 * 4 + 2 * 4 + 2);
        assertThat(lifted[qcqp.one()][qcqp.one()]).isEqualTo(1);
        assertThat(Arrays.stream(lifted).flatMapToDouble(Arrays::stream).min().orElseThrow())
                .isNotNegative();
        assertThat(leastEigenvalue(lifted)).isGreaterThan(-1e-9);
        assertThat(checkLiteral(LiteralSdp.problem(game), lifted))
                .isCloseTo(relaxation.lowerBound(), within(1e-6 * (1 + relaxation.lowerBound())));
    }

    /** Z* is z zᵀ with all shares and delays 0, plus the variances of x and θ, plus a block for each share and delay. */
    private static double[][] lift(Game game, PaperQcqp qcqp, Relaxation relaxation) {
        double[] z = new double[qcqp.one() + 1];
        double[] times = new double[game.userCount()];
        for (Option option : game.allOptions()) {
            double chance = relaxation.probability(option);
            z[qcqp.site(option.user(), option.cap())] += chance;
            z[qcqp.cloud(option.user())] += option.tier() == Tier.CLOUD ? chance : 0;
            times[option.user()] += chance * option.fixedTime();
        }
        z[qcqp.roundTime()] = Arrays.stream(times).max().orElseThrow();
        z[qcqp.one()] = 1;
        double[][] lifted = outerProduct(z);
        for (int binary = 0; binary <= qcqp.cloud(game.userCount() - 1); binary++) {
            lifted[binary][binary] = z[binary];
        }
        for (Option option : game.allOptions()) {
            for (Resource resource : option.tier() == Tier.CAP ? Resource.values() : new Resource[0]) {
                int share = qcqp.share(resource, option.user(), option.cap());
                int delay = qcqp.delay(resource, option.user(), option.cap());
                lifted[share][share] = resource.demand(option);
                lifted[share][delay] = resource.demand(option);
                lifted[delay][share] = resource.demand(option);
                lifted[delay][delay] = resource.demand(option);
            }
        }
        return lifted;
    }

    /** Holds Z to the matrices that are exported, and returns its objective. An inequality has a slack in block 1. */
    private static double checkLiteral(SdpProblem problem, double[][] lifted) {
        double[] values = new double[problem.constraintCount() + 1];
        BitSet inequalities = new BitSet();
        problem.forEachEntry((constraint, block, row, column, value) -> {
            if (block == 0) {
                values[constraint + 1] += (row == column ? 1 : 2) * value * lifted[row][column];
            } else {
                inequalities.set(constraint);
            }
        });
        assertThat(IntStream.range(0, problem.constraintCount())).allMatch(constraint -> {
            double excess = values[constraint + 1] - problem.rightSide(constraint);
            return (inequalities.get(constraint) ? excess : Math.abs(excess)) < 1e-8;
        });
        return values[0];
    }

    private static void checkConstraints(PaperQcqp qcqp, double[][] lifted) {
        for (Constraint constraint : qcqp.constraints()) {
            double excess = valueOf(constraint.terms(), lifted) - constraint.rightSide();
            assertThat(constraint.equality() ? Math.abs(excess) : excess).isLessThan(1e-8);
        }
    }

    private static double valueOf(List<Term> terms, double[][] lifted) {
        return terms.stream()
                .mapToDouble(term -> term.coefficient() * lifted[term.first()][term.second()])
                .sum();
    }

    private static double[][] outerProduct(double[] z) {
        return Arrays.stream(z)
                .mapToObj(
                        factor -> Arrays.stream(z).map(entry -> factor * entry).toArray())
                .toArray(double[][]::new);
    }

    private static double leastEigenvalue(double[][] matrix) {
        Eigenvalue<Double> eigen = Eigenvalue.R064.make(matrix.length, true);
        eigen.computeValuesOnly(RawStore.wrap(matrix));
        double[] eigenvalues = new double[matrix.length];
        eigen.getEigenvalues(eigenvalues, Optional.empty());
        return Arrays.stream(eigenvalues).min().orElseThrow();
    }
}
