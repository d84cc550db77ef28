package mcap.exercise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mcap.model.MoveRule;
import mcap.solve.equilibria.Equilibria;
import mcap.solve.methods.Method;
import mcap.study.Metric;
import mcap.text.InputException;
import mcap.text.Numbers;
import mcap.text.Spelling;

/** A number that a scenario has, and that a goal can be about. */
public sealed interface Measure {
    /** The name in a lesson. */
    String key();

    /** The name for people, when the users move by this rule. */
    String label(MoveRule moves);

    /** Empty for a count or a ratio. */
    default String unit() {
        return "";
    }

    /** The value in this scenario. Throws a {@code SolverException} where there is none. */
    Interval in(Measurements measured);

    /** All that a goal can be about. MCAP-NE comes first, since it is what the window plays. */
    static List<Measure> all() {
        List<Measure> all = new ArrayList<>(List.of(OfGame.values()));
        List<Method> methods = Stream.concat(Stream.of(Method.MCAP_NE), Method.builtIn().stream())
                .distinct()
                .toList();
        for (Metric metric : Metric.values()) {
            methods.stream()
                    .filter(method -> metric != Metric.SOLVE_TIME && OfMethod.has(method, metric))
                    .forEach(method -> all.add(new OfMethod(method, metric)));
        }
        return all;
    }

    /** The key of the measure that the window calls so. A metric alone stands for that of MCAP-NE. */
    private static Optional<String> keyOfLabel(String name) {
        Map<String, String> keys = new LinkedHashMap<>();
        for (Measure measure : all()) {
            if (measure instanceof OfMethod known) {
                keys.putIfAbsent(known.metric().label(), known.key());
                keys.putIfAbsent(known.metric().key(), known.key());
                keys.put(known.method().label() + "." + known.metric().key(), known.key());
            }
            keys.put(measure.label(MoveRule.PAPER), measure.key());
        }
        return Spelling.nearest(name, keys.keySet()).map(keys::get);
    }

    static Measure parse(String name) {
        String[] parts = name.toLowerCase(Locale.ROOT).split("\\.", 2);
        if (parts.length == 2) {
            Optional<String> meant =
                    Method.builtIn().stream().anyMatch(method -> method.key().equals(parts[0].strip()))
                            ? Optional.empty()
                            : keyOfLabel(name);
            if (meant.isPresent()) {
                throw new InputException(
                        "there is no measure " + Numbers.quote(name) + ", did you mean " + meant.get() + "?");
            }
            return new OfMethod(Method.parse(parts[0]), Metric.parse(parts[1]));
        }
        List<String> keys = Arrays.stream(OfGame.values()).map(Measure::key).toList();
        return Arrays.stream(OfGame.values())
                .filter(measure -> measure.key.equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no measure " + Numbers.quote(name)
                        + Spelling.nearest(name, keys)
                                .or(() -> keyOfLabel(name))
                                .map(key -> ", did you mean " + key + "?")
                                .orElse("; choose from " + String.join(", ", keys)
                                        + ", or a method and a metric such as mcap-ne.gap")));
    }

    /** What the game has whichever method solves it. */
    enum OfGame implements Measure {
        USERS("users", "Number of users"),
        CAPS("caps", "Number of CAPs"),
        EQUILIBRIA("equilibria", "Number of equilibria"),
        PRICE_OF_ANARCHY("priceOfAnarchy", "Price of anarchy");

        private final String key;
        private final String label;

        OfGame(String key, String label) {
            this.key = key;
            this.label = label;
        }

        @Override
        public String key() {
            return key;
        }

        @Override
        public String label(MoveRule moves) {
            return label;
        }

        @Override
        public Interval in(Measurements measured) {
            return switch (this) {
                case USERS -> Interval.exactly(measured.scenario().users().size());
                case CAPS -> Interval.exactly(measured.scenario().caps().size());
                case EQUILIBRIA -> measured.ofEquilibria(Equilibria::count);
                case PRICE_OF_ANARCHY -> measured.ofEquilibria(Equilibria::priceOfAnarchy);
            };
        }
    }

    /** A sweep's metric of one method's answer. */
    record OfMethod(Method method, Metric metric) implements Measure {
        public OfMethod {
            if (metric == Metric.SOLVE_TIME) {
                throw new InputException(metric.key() + " depends on the computer, so it cannot be a goal");
            }
            if (!has(method, metric)) {
                throw new InputException(method.key() + " has no " + metric.key() + "; only "
                        + Method.improving().stream().map(Method::key).collect(Collectors.joining(", ")) + " do");
            }
        }

        private static boolean has(Method method, Metric metric) {
            return metric == Metric.GAP || !metric.among(List.of(method)).isEmpty();
        }

        @Override
        public String key() {
            return method.key() + "." + metric.key();
        }

        @Override
        public String label(MoveRule moves) {
            return metric.label() + " (" + method.label(moves) + ")";
        }

        @Override
        public String unit() {
            return metric.unit();
        }

        @Override
        public Interval in(Measurements measured) {
            return measured.of(method, metric);
        }
    }
}
