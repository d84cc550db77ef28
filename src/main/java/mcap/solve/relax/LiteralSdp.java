package mcap.solve.relax;

import java.util.ArrayList;
import java.util.List;
import mcap.game.Game;
import mcap.sdp.Block;
import mcap.sdp.SdpProblem;
import mcap.solve.relax.PaperQcqp.Constraint;
import mcap.solve.relax.PaperQcqp.Term;
import mcap.text.InputException;
import mcap.text.Numbers;

/**
 * The SDP exactly as the paper states it. It is the paper's QCQP with a matrix Z in place of z zᵀ, where Z is positive
 * semidefinite, has no negative entry and has 1 as its last entry. {@link PaperRelaxation} finds the same value far
 * more quickly.
 */
public final class LiteralSdp {
    /** At this order there are 125,000 constraints, and an interior-point solver needs over 100 GB. */
    private static final int LARGEST_ORDER = 500;

    private LiteralSdp() {}

    /**
     * The first block is Z. The second has a slack for each inequality, then for each entry above Z's diagonal.
     *
     * @throws InputException where it would be too large to be of use
     */
    public static SdpProblem problem(Game game) {
        int order = checkOrder(PaperQcqp.order(game));
        PaperQcqp qcqp = new PaperQcqp(game);
        List<Constraint> constraints = new ArrayList<>(qcqp.constraints());
        constraints.add(new Constraint(List.of(new Term(qcqp.one(), qcqp.one(), 1)), true, 1));
        for (int row = 0; row < order; row++) {
            for (int column = row + 1; column < order; column++) {
                constraints.add(new Constraint(List.of(new Term(row, column, -1)), false, 0));
            }
        }
        SdpProblem.Builder builder = new SdpProblem.Builder();
        Block lifted = builder.semidefinite(order);
        Block slacks = builder.nonnegative(
                (int) constraints.stream().filter(each -> !each.equality()).count());
        lift(builder, SdpProblem.OBJECTIVE, lifted, qcqp.objective());
        int slack = 0;
        for (Constraint constraint : constraints) {
            int index = builder.constraint(constraint.rightSide());
            lift(builder, index, lifted, constraint.terms());
            if (!constraint.equality()) {
                builder.set(index, slacks, slack++, 1);
            }
        }
        return builder.build();
    }

    private static int checkOrder(long order) {
        if (order > LARGEST_ORDER) {
            throw new InputException("the paper's literal SDP would have order " + order
                    + " and more than " + Numbers.count(order * (order - 1) / 2, "constraint")
                    + "; the limit is order " + LARGEST_ORDER
                    + " (7 × CAPs × users + 2 × users + 2), so use fewer or export the tight relaxation");
        }
        return (int) order;
    }

    private static void lift(SdpProblem.Builder builder, int constraint, Block lifted, List<Term> terms) {
        for (Term term : terms) {
            double entry = term.first() == term.second() ? term.coefficient() : term.coefficient() / 2;
            builder.set(constraint, lifted, term.first(), term.second(), entry);
        }
    }
}
