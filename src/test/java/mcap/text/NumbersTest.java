package mcap.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0.5|0.5", "0,5|0.5", "' 1,7E-7 '|1.7e-7", "−3|-3", ".5|0.5", "5.|5", "0,125|0.125", "1.234|1.234"
            })
    void readsWhatPeopleType(String text, double value) {
        assertThat(Numbers.parse(text)).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "abc", "NaN", "Infinity", "1e999", "1d", "0x10", "1,234", "1.2.3", "1 2", "-", "1e"})
    void refusesTheRest(String text) {
        assertThatThrownBy(() -> Numbers.parse(text)).isInstanceOf(InputException.class);
    }

    @Property(tries = 2_000, seed = "1")
    void exactTextReadsBackAsTheSameNumber(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits);
        if (Double.isFinite(value)) {
            assertThat(Numbers.parse(Numbers.exact(value))).isEqualTo(value, within(0.0));
        }
    }

    @Test
    void writesShortText() {
        assertThat(DoubleStream.of(1900, 0.5, 1.7e-7, 5e7, 0, -0.0).mapToObj(Numbers::exact))
                .containsExactly("1900", "0.5", "1.7e-7", "5e7", "0", "0");
        assertThat(DoubleStream.of(175.04, 0.01234, 0, 123_456_789).mapToObj(Numbers::readable))
                .containsExactly("175.0", "0.012", "0.0", "1.235e8");
        assertThat(DoubleStream.of(0.0171, 0.0004, -1e-9).mapToObj(Numbers::percent))
                .containsExactly("1.7%", "0.04%", "0%");
        assertThat(Numbers.count(1200, "step")).isEqualTo("1,200 steps");
        assertThat(Numbers.quote("a\n" + "b".repeat(99))).startsWith("\"a b").endsWith("...\"");
    }
}
