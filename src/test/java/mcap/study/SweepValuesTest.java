package mcap.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import mcap.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepValuesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            alpha      | 0.3,0.1, 0.2      | false | 0.1,0.2,0.3
            alpha      | 0,5; 1,5          | false | 0.5,1.5
            alpha      | 0,5 1,5           | false | 0.5,1.5
            alpha      | 0.1..0.4 by 0,1   | false | 0.1,0.2,0.3,0.4
            BETA       | 0..1.5e-7by5e-8   | false | 0,5e-8,1e-7,1.5e-7
            user.alpha | 0 .. 1 in 3       | false | 0,0.5,1
            users      | 2..5              | false | 2,3,4,5
            users      | 1..4 in 9         | true  | 1,2,3,4
            cap.cpuGHz | 1..100 in 3       | true  | 1,10,100
            cap.cpuGHz | 0.5..4 by 2       | true  | 0.5,1,2,4
            noiseDbm   | -100..-90 by 5    | false | -100,-95,-90
            """)
    void reads(String name, String text, boolean logarithmic, String expected) {
        assertThat(SweepValues.format(SweepValues.parse(text, SweepVariable.parse(name), logarithmic)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            alpha  | ' , '          | false | at least one value
            alpha  | 1,x            | false | "x" is not a number
            alpha  | 0,1,0,2        | false | 0 is given twice
            alpha  | -1             | false | alpha: must be 0 or more
            alpha  | 0..1           | true  | above 0
            alpha  | 0..1 by 0      | false | the step must be
            alpha  | 0..1 by 1e-300 | false | at most 200 values
            alpha  | 0..1 in 2.5    | false | from 2 to 200 values
            alpha  | 0..            | false | is not a range
            users  | 2.5            | false | whole number
            cpuGHz | 1              | false | could mean user.cpuGHz or cap.cpuGHz or cloud.cpuGHz
            gamma  | 1              | false | choose from users, caps, trials, inputMB
            """)
    void refuses(String name, String text, boolean logarithmic, String complaint) {
        assertThatThrownBy(() -> SweepValues.parse(text, SweepVariable.parse(name), logarithmic))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(complaint);
    }

    @Test
    void whatIsTypedIsSpelledOut() {
        assertThat(SweepValues.explain("1..10 in 10", SweepVariable.USERS, false))
                .startsWith("10 values: 1, 2, 3, …, 10. Write a list");
        assertThat(SweepValues.explain("1..100 in 3", SweepVariable.USERS, true))
                .startsWith("3 values: 1, 10, 100. ");
        assertThat(SweepValues.explain("1..", SweepVariable.USERS, false)).startsWith("Write a list");
    }
}
