package mcap.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import mcap.game.Game;
import mcap.game.GameState;
import mcap.game.Profile;
import mcap.model.Parameter;
import mcap.model.TableTwo;
import mcap.solve.Solution;
import mcap.text.InputException;
import org.junit.jupiter.api.Test;

class PayoffMatrixTest {
    @Test
    void marksTheCheapestOfEachRowAndColumn() {
        Game game = new Game(TableTwo.draw(5, 2, true, 4, 0).withEverywhere(Parameter.ALPHA, 0.1));
        Profile profile = Solution.Plain.random(game, 2).profile();
        PayoffMatrix matrix = PayoffMatrix.of(game, profile, 3, 1);
        for (int row = 0; row < matrix.rows().size(); row++) {
            for (int column = 0; column < matrix.columns().size(); column++) {
                PayoffMatrix.Cell cell = matrix.cell(row, column);
                Profile moved = matrix.moved(profile, row, column);
                int fixed = column;
                assertThat(cell.rowCost()).isEqualTo(new GameState(game, moved).ownCost(3));
                assertThat(cell.columnCost()).isEqualTo(new GameState(game, moved).ownCost(1));
                assertThat(cell.present()).isEqualTo(moved.equals(profile));
                assertThat(cell.rowBest())
                        .isEqualTo(matrix.cells().stream()
                                .noneMatch(line -> line.get(fixed).rowCost() < cell.rowCost() - 1e-7));
                assertThat(cell.columnBest())
                        .isEqualTo(matrix.cells().get(row).stream()
                                .noneMatch(other -> other.columnCost() < cell.columnCost() - 1e-7));
            }
        }
        assertThatThrownBy(() -> PayoffMatrix.of(game, profile, 1, 1)).isInstanceOf(InputException.class);
    }
}
