package mcap.importing.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import mcap.io.table.ColumnRole;
import mcap.model.Scope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnUnitTest {
    private static ColumnRole role(String key) {
        return List.of(Scope.USER, Scope.CAP, Scope.LINK).stream()
                .flatMap(scope -> ColumnRole.choices(scope).stream())
                .filter(role -> role.key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inputMB | data_size_bits | 1.25e-7 |
            inputMB | dataSizeBytes | 1e-6 |
            inputMB | sizeKiB | 0.001024 |
            inputMB | Input (Mbits) | 0.125 |
            inputMB | Input [mega bits] per task | 0.125 |
            inputMB | Size (MiB per task) | 1.048576 |
            inputMB | size in kB | 0.001 |
            inputMB | Size / GB | 1000 |
            inputMB | bits | 1.25e-7 |
            inputMB | size_B | 1e-6 |
            inputMB | INPUTKB | 0.001 |
            inputMB | 数据量（KB） | 0.001 |
            inputMB | Объём, Мбит | 0.125 |
            inputMB | Input (Mb) | 1 | bits or bytes
            inputMB | size_Kb | 0.001 | bits or bytes
            inputMB | datasizebits | 1.25e-7 | taken to be in bit
            inputMB | data_in | 1 | names no unit
            inputMB | Input (avg) | 1 | names no unit
            inputMB | Input (first try) | 1 | no known unit
            cpuGHz | f_local_Hz | 1e-9 |
            cpuGHz | fLocalMHz | 0.001 |
            cpuGHz | CPU (cycles/s) | 1e-9 |
            cpuGHz | cpu_Mcycles_per_sec | 0.001 |
            cpuGHz | freqkHz | 1e-9 | taken to be in Hz
            uplinkMHz | bw_khz | 0.001 |
            cyclesPerByte | cycles_per_bit | 8 |
            cyclesPerByte | Work (cycles/bit) | 8 |
            cyclesPerByte | load per bit | 8 |
            cyclesPerByte | cycles | 1 | part of its unit
            txJoulesPerBit | Send energy (nJ/bit) | 1e-9 |
            txJoulesPerBit | e_tx (µJ/B) | 1.25e-7 |
            localJoulesPerGigacycle | energy (J/cycle) | 1e9 |
            uplinkEfficiency | eta (bps/Hz) | 1 |
            cloudUtilityCost | cost_MB | 8e6 |
            x | x (miles) | 1609.344 |
            x | east_km | 1000 |
            x | km east | 1000 |
            x | X [in] | 0.0254 |
            x | x (nautical miles) | 1852 |
            x | X (in UTM) | 1 |
            x | X (EPSG:25832) | 1 |
            x | Easting (UTM zone 10, m) | 1 |
            x | ms_x | 1 |
            x | pos[0] | 1 |
            xy | Position (km) | 1000 |
            latitude | lat_e6 | 1e-6 |
            latitude | Lat (N) | 1 |
            longitude | Hexagon | 1 |
            """)
    void convertsTheUnitOfAHeading(String role, String heading, double scale, String doubt) {
        ColumnUnit unit = ColumnUnit.ofHeading(heading, role(role));
        assertThat(unit.usable()).isTrue();
        assertThat(unit.scale()).isCloseTo(scale, withinPercentage(1e-10));
        assertThat(unit.doubt().orElse("none")).contains(doubt == null ? "none" : doubt);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x | x (furlongs) | furlongs
            x | x (smoots) | smoots
            x | x_px | px
            x | x (nm) | nm
            x | x (100 m) | 100 m
            x | x_100m | 100m
            x | x (km/h) | km/h
            x | x (x1000) | x1000
            inputMB | Input (10^6 bits) | 10^6 bits
            inputMB | Input (million bits) | million bits
            inputMB | Input (MB/s) | MB/s
            inputMB | Input (M) | M
            cpuGHz | cpu_mips | mips
            cpuGHz | CPU (%) | %
            uplinkMHz | uplink_Mbps | Mbps
            cyclesPerByte | Work (Gcycles) | Gcycles
            latitude | lat (km) | km
            """)
    void refusesByNameWhatItCannotConvert(String role, String heading, String name) {
        ColumnUnit unit = ColumnUnit.ofHeading(heading, role(role));
        assertThat(unit.usable()).isFalse();
        assertThat(unit.doubt().orElseThrow()).contains(name + "\"", "cannot be converted");
    }

    @Test
    void everyHeadingThatWeWriteIsReadAsItIsAndEveryOfferedUnitCanBeChosen() {
        for (Scope scope : List.of(Scope.USER, Scope.CAP, Scope.LINK)) {
            for (ColumnRole role : ColumnRole.choices(scope)) {
                for (String heading : List.of(role.key(), role.toString())) {
                    ColumnUnit unit = ColumnUnit.ofHeading(heading, role);
                    assertThat(unit.scale()).as(heading).isEqualTo(1);
                    assertThat(unit.doubt()).as(heading).isEmpty();
                }
                assertThat(ColumnUnit.choices(role))
                        .allMatch(name -> ColumnUnit.chosen(name, role).name().equals(name));
            }
        }
        assertThatThrownBy(() -> ColumnUnit.chosen("km", role("inputMB"))).hasMessageContaining("choose from MB, bit");
        assertThatThrownBy(() -> ColumnUnit.chosen("Mb", role("inputMB"))).hasMessageContaining("bits or bytes");
    }
}
