package mcap.ui.map;

import mcap.game.UserOutcome;
import mcap.model.Cap;
import mcap.model.Place;
import mcap.model.PlaceKey;
import mcap.model.Scenario;
import mcap.picture.shares.ShareColumn;
import mcap.replay.Moment;
import mcap.text.Numbers;
import mcap.ui.state.WindowState;

/** A user or a CAP in words, for tooltips and screen readers. */
final class PlaceText {
    private PlaceText() {}

    /** A place, where it is, and what it does in the result on show. */
    static String describe(WindowState state, Place place) {
        PlaceKey key = PlaceKey.of(place);
        return key.label() + " at " + Numbers.readable(place.x()) + " m, " + Numbers.readable(place.y()) + " m"
                + state.shownMoment()
                        .filter(moment -> moment.hasProfile() && key.indexIn(moment.scenario()) >= 0)
                        .map(moment -> place instanceof Cap
                                ? ofCap(moment, key.indexIn(moment.scenario()))
                                : ofUser(moment, key.indexIn(moment.scenario())))
                        .orElse("");
    }

    /** @param whole what to call the picture if no single place is selected */
    static String describeSelection(WindowState state, String whole) {
        Scenario scenario = state.scenario();
        return state.selection()
                .single()
                .flatMap(key -> PlaceKey.places(scenario).stream()
                        .filter(place -> PlaceKey.of(place).equals(key))
                        .findFirst())
                .map(place -> describe(state, place))
                .orElse(whole + " of " + Numbers.count(scenario.users().size(), "user") + " and "
                        + Numbers.count(scenario.caps().size(), "CAP") + ", "
                        + state.selection().keys().size() + " selected");
    }

    private static String ofCap(Moment moment, int cap) {
        long users = moment.outcome().profile().strategies().stream()
                .filter(strategy -> strategy.cap() == cap)
                .count();
        return "\nServes " + Numbers.count(users, "user") + "\nFinishes in "
                + Numbers.seconds(moment.outcome().capTimes().get(cap));
    }

    private static String ofUser(Moment moment, int user) {
        UserOutcome own = moment.outcome().users().get(user);
        return "\nRuns: " + own.strategy().label(moment.scenario()) + "\nGets " + ShareColumn.summary(own)
                + "\nOwn cost " + Numbers.seconds(own.cost())
                + (own.canGain() && moment.marksWhoCouldGain()
                        ? "\nCould gain " + Numbers.seconds(own.regret()) + " by moving"
                        : "");
    }
}
