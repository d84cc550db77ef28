package mcap.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import mcap.model.InputException;
import mcap.model.Numbers;
import org.jspecify.annotations.Nullable;

/** Every way of choosing a profile, described once. The order is that of tables and charts. */
public enum Method {
    MCAP("mcap", "MCAP", true, null, "The paper's relaxation, rounded by K random draws"),
    MCAP_NE("mcap-ne", "MCAP-NE", true, MCAP, "Best responses from MCAP's answer, until nobody gains"),
    RANDOM("random", "Random", true, null, "Each user picks one of its options at random"),
    RANDOM_NE("random-ne", "Random-NE", true, RANDOM, "Best responses from the random answer, until nobody gains"),
    OPTIMAL("optimal", "Optimal", true, null, "The cheapest profile, by an exact search"),
    TIGHT(
            "tight",
            "MCAP+",
            false,
            null,
            "Not in the paper: a relaxation that sees the CAPs' capacity, rounded as MCAP is"),
    TIGHT_NE("tight-ne", "MCAP+ NE", false, TIGHT, "Not in the paper: best responses from MCAP+'s answer");

    private final String key;
    private final String label;
    private final boolean inPaper;
    private final @Nullable Method start;
    private final String help;

    Method(String key, String label, boolean inPaper, @Nullable Method start, String help) {
        this.key = key;
        this.label = label;
        this.inPaper = inPaper;
        this.start = start;
        this.help = help;
    }

    public static Method parse(String key) {
        return Arrays.stream(values())
                .filter(method -> method.key.equals(key))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no method " + Numbers.quote(key) + "; choose from "
                        + Arrays.stream(values()).map(Method::key).collect(Collectors.joining(", "))));
    }

    /** The methods that end in an equilibrium by best responses. */
    public static List<Method> improving() {
        return Arrays.stream(values()).filter(method -> method.start != null).toList();
    }

    /** The name in files and on the command line. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public boolean isInPaper() {
        return inPaper;
    }

    /** The method whose answer this one improves by best responses, if it is such a method. */
    public Optional<Method> start() {
        return Optional.ofNullable(start);
    }

    /** A number from 0 that a start shares with the method that improves on it; charts choose colour and marker by it. */
    public int family() {
        int root = start().orElse(this).ordinal();
        return (int) Arrays.stream(values())
                .limit(root)
                .filter(method -> method.start == null && method != OPTIMAL)
                .count();
    }

    public String help() {
        return help;
    }
}
