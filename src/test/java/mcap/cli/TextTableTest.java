package mcap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TextTableTest {
    @Test
    void wideLettersTakeTwoColumnsAndAccentsNone() {
        TextTable table = new TextTable(1, List.of("User", "s"));
        for (String name : List.of("用户甲", "서울", "Jose\u0301", "📱a", "𝐀", "ｶﾅ", "ＡＢ")) {
            table.add(List.of(name, "1"));
        }
        assertThat(table.toString().lines())
                .containsExactly(
                        "User    s",
                        "用户甲  1",
                        "서울    1",
                        "Jose\u0301    1",
                        "📱a     1",
                        "𝐀       1",
                        "ｶﾅ      1",
                        "ＡＢ    1");
    }
}
