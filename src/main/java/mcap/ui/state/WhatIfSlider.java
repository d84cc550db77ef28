package mcap.ui.state;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mcap.exercise.Exercise;
import mcap.model.Parameter;
import mcap.model.ParameterValues;
import mcap.model.Place;
import mcap.model.PlaceKey;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.text.Numbers;

/** The what-if sliders. Each sets a parameter on the selected nodes of its kind, or on all if none is selected. */
public enum WhatIfSlider {
    ALPHA(Parameter.ALPHA, Parameter.ALPHA.label(), 0, 1, 0.01),
    BETA(Parameter.BETA, Parameter.BETA.label(), 0, 3e-7, 5e-9),
    CAP_CPU(Parameter.CAP_CPU, Parameter.CAP_CPU.label(), 0.5, 20, 0.1),
    /** Sets the uplink and the downlink alike, and the total to their sum. */
    BANDWIDTH(Parameter.UPLINK, "Bandwidth", 1, 80, 1),
    BACKHAUL(Parameter.BACKHAUL, Parameter.BACKHAUL.label(), 1, 100, 1);

    private final Parameter parameter;
    private final String label;
    private final double least;
    private final double most;
    private final double step;

    WhatIfSlider(Parameter parameter, String label, double least, double most, double step) {
        this.parameter = parameter;
        this.label = label;
        this.least = least;
        this.most = most;
        this.step = step;
    }

    public String label() {
        return label;
    }

    public String help() {
        return this == BANDWIDTH
                ? "The uplink and the downlink of each CAP; its total becomes their sum. In the paper: Cⱼᵁᴸ, Cⱼᴰᴸ"
                : parameter.tooltip();
    }

    public boolean isAllowedBy(Exercise exercise) {
        return exercise.allows(parameter) && (this != BANDWIDTH || exercise.allows(Parameter.DOWNLINK));
    }

    /** The slider's stops are numbered from 0 to this. */
    public int lastStop() {
        return (int) Math.round((most - least) / step);
    }

    /** The stop for the mean of the present values. */
    public double stop(Scenario scenario, Set<PlaceKey> selected) {
        return (values(scenario, selected).getAverage() - least) / step;
    }

    /** The present value with its unit, or the range of them. */
    public String reading(Scenario scenario, Set<PlaceKey> selected) {
        DoubleSummaryStatistics values = values(scenario, selected);
        if (values.getCount() == 0) {
            return "–";
        }
        return Numbers.significant(values.getMin(), 3)
                + (values.getMax() > values.getMin() ? " to " + Numbers.significant(values.getMax(), 3) : "") + " "
                + parameter.unit();
    }

    public Scenario turn(Scenario scenario, Set<PlaceKey> selected, long stop) {
        double value = Double.parseDouble(Numbers.significant(least + stop * step, 6));
        if (parameter.scope() == Scope.CLOUD) {
            return scenario.withEverywhere(parameter, value);
        }
        Set<PlaceKey> keys =
                targets(scenario, selected).stream().map(PlaceKey::of).collect(Collectors.toSet());
        return ScenarioEdits.change(scenario, keys, place -> {
            ParameterValues values = place.values().with(parameter, value);
            return place.withValues(
                    this == BANDWIDTH
                            ? values.with(Parameter.DOWNLINK, value).with(Parameter.TOTAL_BANDWIDTH, 2 * value)
                            : values);
        });
    }

    private DoubleSummaryStatistics values(Scenario scenario, Set<PlaceKey> selected) {
        Stream<ParameterValues> holders = parameter.scope() == Scope.CLOUD
                ? Stream.of(scenario.environment())
                : targets(scenario, selected).stream().map(Place::values);
        return holders.mapToDouble(values -> values.get(parameter)).summaryStatistics();
    }

    private List<? extends Place> targets(Scenario scenario, Set<PlaceKey> selected) {
        List<? extends Place> all = parameter.scope() == Scope.USER ? scenario.users() : scenario.caps();
        List<? extends Place> picked = all.stream()
                .filter(place -> selected.contains(PlaceKey.of(place)))
                .toList();
        return picked.isEmpty() ? all : picked;
    }
}
