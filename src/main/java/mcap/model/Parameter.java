package mcap.model;

import static mcap.model.Range.DECIBELS;
import static mcap.model.Range.NOT_NEGATIVE;
import static mcap.model.Range.POSITIVE;
import static mcap.model.Scope.CAP;
import static mcap.model.Scope.CLOUD;
import static mcap.model.Scope.LINK;
import static mcap.model.Scope.RADIO;
import static mcap.model.Scope.USER;

/**
 * Every number of the model, described once. Tables, files, sweeps and messages all read this list. Keys and defaults
 * are part of the file format. A default of NaN means that the value follows from others unless it is set.
 */
public enum Parameter {
    // spotless:off
    INPUT(USER, "inputMB", "Input", "MB", 20, POSITIVE, "Dᵢₙ",
            "The data that the task needs, uploaded when it is offloaded"),
    OUTPUT(USER, "outputMB", "Output", "MB", 2, NOT_NEGATIVE, "Dₒᵤₜ",
            "The result, downloaded when the task is offloaded"),
    CYCLES_PER_BYTE(USER, "cyclesPerByte", "Work", "cycles/B", 1900, POSITIVE, "Y / Dᵢₙ",
            "Processor cycles that each byte of input needs"),
    DEVICE_CPU(USER, "cpuGHz", "Device CPU", "GHz", 2.39, POSITIVE, "Y / Tᴸ",
            "The speed of the user's own device"),
    ALPHA(USER, "alpha", "α", "s/J", 0.5, NOT_NEGATIVE, "αᵢ",
            "How many seconds of waiting the user would accept to save one joule"),
    BETA(USER, "beta", "β", "J/bit", 1.7e-7, NOT_NEGATIVE, "βᵢ",
            "The price of the cloud, counted as energy for each bit of utility cost"),
    LOCAL_ENERGY(USER, "localJoulesPerGigacycle", "Local energy", "J/Gcycle", 1.37, NOT_NEGATIVE, "Eᴸ / Y",
            "Energy that the device spends on computing. The paper gives no value: 1.37 is our assumption"),
    TX_ENERGY(USER, "txJoulesPerBit", "Send energy", "J/bit", 1.42e-7, NOT_NEGATIVE, "Eᵗ / Dᵢₙ",
            "Energy that the device spends on each bit that it sends"),
    RX_ENERGY(USER, "rxJoulesPerBit", "Receive energy", "J/bit", 1.42e-7, NOT_NEGATIVE, "Eʳ / Dₒᵤₜ",
            "Energy that the device spends on each bit that it receives"),
    USER_CLOUD_CPU(USER, "cloudCpuGHz", "Own cloud CPU", "GHz", Double.NaN, POSITIVE, "fᵢᶜ",
            "The speed that the cloud gives this user; the cloud's own value unless set"),
    CLOUD_UTILITY_COST(USER, "cloudUtilityCost", "Cloud utility cost", "bit", Double.NaN, NOT_NEGATIVE, "Cᵢᶜ",
            "The amount that β is multiplied by; the input in bits unless set"),

    UPLINK(CAP, "uplinkMHz", "Uplink", "MHz", 20, POSITIVE, "Cⱼᵁᴸ",
            "Bandwidth that the CAP shares among its users' uploads"),
    DOWNLINK(CAP, "downlinkMHz", "Downlink", "MHz", 20, POSITIVE, "Cⱼᴰᴸ",
            "Bandwidth that the CAP shares among its users' downloads"),
    TOTAL_BANDWIDTH(CAP, "totalMHz", "Total bandwidth", "MHz", 40, POSITIVE, "Cⱼᵀᵒᵗᵃˡ",
            "The most that uplink and downlink may use together"),
    CAP_CPU(CAP, "cpuGHz", "CAP CPU", "GHz", 5, POSITIVE, "fⱼᴬ",
            "Processor speed that the CAP shares among the tasks that it runs"),

    UPLINK_EFFICIENCY(LINK, "uplinkEfficiency", "Uplink η", "bit/s/Hz", Double.NaN, POSITIVE, "ηᵢⱼᵘ",
            "Upload speed for each hertz of bandwidth; follows the distance unless pinned"),
    DOWNLINK_EFFICIENCY(LINK, "downlinkEfficiency", "Downlink η", "bit/s/Hz", Double.NaN, POSITIVE, "ηᵢⱼᵈ",
            "Download speed for each hertz of bandwidth; follows the distance unless pinned"),
    LINK_TX_ENERGY(LINK, "txJoulesPerBit", "Link send energy", "J/bit", Double.NaN, NOT_NEGATIVE, "Eᵢⱼᵗ / Dᵢₙ",
            "Energy for each bit sent to this CAP; the user's own value unless set"),
    LINK_RX_ENERGY(LINK, "rxJoulesPerBit", "Link receive energy", "J/bit", Double.NaN, NOT_NEGATIVE, "Eᵢⱼʳ / Dₒᵤₜ",
            "Energy for each bit received from this CAP; the user's own value unless set"),

    BACKHAUL(CLOUD, "backhaulMbps", "Backhaul", "Mbit/s", 15, POSITIVE, "rᵃᶜ",
            "The wired speed that each user gets between a CAP and the cloud"),
    CLOUD_CPU(CLOUD, "cpuGHz", "Cloud CPU", "GHz", 7.5, POSITIVE, "fᶜ",
            "Processor speed that the cloud gives each user"),

    FREQUENCY(RADIO, "frequencyGHz", "Frequency", "GHz", 5.16, POSITIVE, "",
            "The carrier frequency; a higher one has a shorter range"),
    TX_POWER(RADIO, "txPowerDbm", "Transmit power", "dBm", 16, DECIBELS, "",
            "The power with which users and CAPs send"),
    NOISE(RADIO, "noiseDbm", "Noise", "dBm", -94, DECIBELS, "",
            "The noise power at the receiver"),
    BREAKPOINT(RADIO, "breakpointM", "Breakpoint", "m", 10, POSITIVE, "",
            "The distance up to which the signal fades as in free space"),
    EXPONENT(RADIO, "exponent", "Path-loss exponent", "", 3.5, POSITIVE, "",
            "How fast the signal fades beyond the breakpoint"),
    MIN_EFFICIENCY(RADIO, "minEfficiency", "Least η", "bit/s/Hz", 1, POSITIVE, "",
            "Below this spectral efficiency a CAP is out of range"),
    MAX_EFFICIENCY(RADIO, "maxEfficiency", "Greatest η", "bit/s/Hz", 8, POSITIVE, "",
            "The best spectral efficiency that the radios reach, however close");
    // spotless:on

    private final Scope scope;
    private final String key;
    private final String label;
    private final String unit;
    private final double defaultValue;
    private final Range range;
    private final String symbol;
    private final String help;

    Parameter(
            Scope scope,
            String key,
            String label,
            String unit,
            double defaultValue,
            Range range,
            String symbol,
            String help) {
        this.scope = scope;
        this.key = key;
        this.label = label;
        this.unit = unit;
        this.defaultValue = defaultValue;
        this.range = range;
        this.symbol = symbol;
        this.help = help;
    }

    public Scope scope() {
        return scope;
    }

    /** The name in files, unique within the scope. */
    public String key() {
        return key;
    }

    /** A name that is unique among all parameters, such as {@code cap.cpuGHz}. */
    public String qualifiedKey() {
        return scope.key() + "." + key;
    }

    public String label() {
        return label;
    }

    public String unit() {
        return unit;
    }

    /** The label with its unit, for a column or an axis. */
    public String heading() {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }

    public double defaultValue() {
        return defaultValue;
    }

    /** Whether the value follows from others when it is not set. */
    public boolean isDerived() {
        return Double.isNaN(defaultValue);
    }

    public Range range() {
        return range;
    }

    /** The paper's notation, or empty where the paper has none. */
    public String symbol() {
        return symbol;
    }

    public String help() {
        return help;
    }

    /** The help with the paper's notation. */
    public String tooltip() {
        return help + (symbol.isEmpty() ? ". Not in the paper, which has no map." : ". In the paper: " + symbol);
    }
}
