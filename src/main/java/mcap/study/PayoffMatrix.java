package mcap.study;

import java.util.ArrayList;
import java.util.List;
import mcap.game.Game;
import mcap.game.GameState;
import mcap.game.Option;
import mcap.game.Profile;
import mcap.game.Strategy;
import mcap.text.InputException;
import mcap.text.Numbers;

/**
 * The game between two users while no other user moves.
 *
 * @param cells a list for each of the row user's strategies, with a cell for each of the column user's
 */
public record PayoffMatrix(
        int rowUser, int columnUser, List<Strategy> rows, List<Strategy> columns, List<List<Cell>> cells) {
    public static final int MOST_CELLS = 10_000;

    /**
     * One pair of strategies, with each user's own cost.
     *
     * @param rowBest whether the row user's strategy is a best response to the column user's; in a tie, all tied
     *     strategies are
     * @param present whether this is the profile that the matrix was made from
     */
    public record Cell(double rowCost, double columnCost, boolean rowBest, boolean columnBest, boolean present) {

        /** Whether neither of the two gains by moving. Other users still may. */
        public boolean isStable() {
            return rowBest && columnBest;
        }
    }

    public static PayoffMatrix of(Game game, Profile profile, int rowUser, int columnUser) {
        if (rowUser == columnUser) {
            throw new InputException("a payoff matrix needs two different users");
        }
        List<Option> rows = game.options(rowUser);
        List<Option> columns = game.options(columnUser);
        if ((long) rows.size() * columns.size() > MOST_CELLS) {
            throw new InputException("these users have " + rows.size() + " and " + columns.size()
                    + " strategies, and a matrix may have at most " + Numbers.count(MOST_CELLS, "cell"));
        }
        GameState state = new GameState(game, profile);
        List<List<Cell>> cells = new ArrayList<>();
        for (Option row : rows) {
            state.move(row);
            List<Cell> line = new ArrayList<>();
            for (Option column : columns) {
                state.move(column);
                line.add(new Cell(
                        state.ownCost(rowUser),
                        state.ownCost(columnUser),
                        !state.canGain(rowUser),
                        !state.canGain(columnUser),
                        row.strategy().equals(profile.get(rowUser))
                                && column.strategy().equals(profile.get(columnUser))));
            }
            cells.add(List.copyOf(line));
        }
        return new PayoffMatrix(
                rowUser,
                columnUser,
                rows.stream().map(Option::strategy).toList(),
                columns.stream().map(Option::strategy).toList(),
                List.copyOf(cells));
    }

    public Cell cell(int row, int column) {
        return cells.get(row).get(column);
    }

    /** The profile with the two users moved to this cell. */
    public Profile moved(Profile profile, int row, int column) {
        return profile.with(rowUser, rows.get(row)).with(columnUser, columns.get(column));
    }
}
