package mcap.ui.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RowOrderTest {
    @Test
    void namesSortAsAPersonWould() {
        List<String> names =
                List.of("Ángel", "Ann Lee", "anna", "Émile", "île", "Łukasz", "Øre", "u2", "u03", "u10", "zed");
        List<String> shuffled = new ArrayList<>(names);
        Collections.shuffle(shuffled, new Random(1));
        assertThat(RowOrder.sorted(shuffled, CellValue::plain, true)).isEqualTo(names);
    }
}
