package mcap.ui.state;

import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import mcap.draw.Theme;
import mcap.exercise.Exercise;
import mcap.game.Game;
import mcap.game.Profile;
import mcap.io.lesson.View;
import mcap.model.Scenario;
import mcap.picture.run.RunDisplay;
import mcap.replay.Baseline;
import mcap.replay.Moment;
import mcap.replay.Run;
import mcap.solve.Solution;
import mcap.solve.methods.Method;
import mcap.study.Comparison;

/** All the state of one window, and the rules that tie its parts together. Used on the UI thread only. */
public final class WindowState {
    private final Document document = new Document();
    private final Selection selection = new Selection(document);
    private final Playback playback = new Playback();
    private final Jobs jobs;
    private final BackgroundSolver solving;
    private final HandPlay hand;
    private final RoundSchedule rounds;
    private final ObjectProperty<Method> method = new SimpleObjectProperty<>(Method.MCAP_NE);
    private final BooleanProperty live = new SimpleBooleanProperty();
    private final ObjectProperty<Theme> theme = new SimpleObjectProperty<>(Theme.LIGHT);
    private final IntegerProperty textPercent = new SimpleIntegerProperty(100);
    private final ObjectProperty<Optional<Exercise>> exercise = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<View> view = new SimpleObjectProperty<>(View.EXPLORE);
    private final ObjectProperty<RunDisplay> display = new SimpleObjectProperty<>(RunDisplay.MAP);
    private final ObjectProperty<Optional<Baseline>> baseline = new SimpleObjectProperty<>(Optional.empty());
    private final ReadOnlyBooleanWrapper stale = new ReadOnlyBooleanWrapper();
    private final ReadOnlyIntegerWrapper focusUser = new ReadOnlyIntegerWrapper(-1);
    private boolean liveWaiting;
    private boolean pinWaiting;

    public WindowState(Executor uiThread, Consumer<String> onRefusal) {
        jobs = new Jobs(uiThread, onRefusal);
        // Or the same refusal would come again with every twitch of a drag.
        solving = new BackgroundSolver(jobs, () -> live.set(false));
        hand = new HandPlay(playback, document, jobs);
        rounds = new RoundSchedule(document, jobs);
        document.onLoad(() -> {
            pinWaiting = false;
            baseline.set(Optional.empty());
            clearResult();
            followLive();
        });
        document.scenarioProperty().addListener((property, old, now) -> {
            updateStale();
            if (!old.isSameGame(now)) {
                followLive();
            }
        });
        live.subscribe((was, on) -> followLive());
        method.subscribe((was, now) -> followLive());
        solving.busyProperty().subscribe(busy -> {
            if (!busy && liveWaiting) {
                followLive();
            }
            updateStale();
        });
        playback.momentProperty().subscribe(() -> {
            updateStale();
            refocus(playback.moment().map(Moment::focusUser).orElse(-1));
        });
        selection.keysProperty().subscribe((was, now) -> refocus(-1));
    }

    public Document document() {
        return document;
    }

    public Scenario scenario() {
        return document.scenario();
    }

    public Selection selection() {
        return selection;
    }

    public Playback playback() {
        return playback;
    }

    public Jobs jobs() {
        return jobs;
    }

    public BackgroundSolver solving() {
        return solving;
    }

    public HandPlay hand() {
        return hand;
    }

    public RoundSchedule rounds() {
        return rounds;
    }

    /** The improvement method that Solve plays. */
    public ObjectProperty<Method> methodProperty() {
        return method;
    }

    public BooleanProperty liveProperty() {
        return live;
    }

    public ObjectProperty<Theme> themeProperty() {
        return theme;
    }

    /** The size of everything in the window, in per cent of the usual one. */
    public IntegerProperty textPercentProperty() {
        return textPercent;
    }

    /** The open exercise, for controls that show what it allows. */
    public ObjectProperty<Optional<Exercise>> exerciseProperty() {
        return exercise;
    }

    public ObjectProperty<View> viewProperty() {
        return view;
    }

    /** Whether Explore and the slides show the map or the shares. */
    public ObjectProperty<RunDisplay> displayProperty() {
        return display;
    }

    public ObjectProperty<Optional<Baseline>> baselineProperty() {
        return baseline;
    }

    /** Whether the result on show is for a scenario that has since changed, with no new one on its way. */
    public ReadOnlyBooleanProperty staleProperty() {
        return stale.getReadOnlyProperty();
    }

    /** The user whose options are on show: whoever moved or was selected last; or -1. */
    public ReadOnlyIntegerProperty focusUserProperty() {
        return focusUser.getReadOnlyProperty();
    }

    /** Whether there is nothing to solve. */
    public ObservableValue<Boolean> noUsers() {
        return document.scenarioProperty().map(scenario -> scenario.users().isEmpty());
    }

    /** The moment on show, if it is for the scenario as it is now. Whatever is exported, kept or played on takes this. */
    public Optional<Moment> freshMoment() {
        return playback.moment().filter(moment -> moment.scenario().isSameGame(scenario()));
    }

    /** The moment on show, unless it is stale. It is only for the screen: while Live solves, it is for an earlier scenario. */
    public Optional<Moment> shownMoment() {
        return playback.moment().filter(moment -> !stale.get());
    }

    /** Whether the screen shows an earlier scenario's result, until Live has solved this one. */
    public boolean isLagging() {
        return shownMoment().isPresent() && freshMoment().isEmpty();
    }

    /** Keeps the result to compare later ones with. If Live is still solving, its result is kept when it comes. */
    public void pinBaseline() {
        pinWaiting = isLagging();
        freshMoment().filter(Moment::isOnPath).ifPresent(now -> baseline.set(Optional.of(Baseline.of(now))));
    }

    public Optional<Solution.Searched> search() {
        return solving.comparison().flatMap(Comparison::search);
    }

    /** Solves, and plays the run from its beginning. */
    public void solve() {
        solveThen(run -> playback.play(run, 0));
    }

    /** Solves, and shows the equilibrium at once. */
    public void solveToEnd() {
        solveThen(run -> playback.show(run, run.frames() - 1));
    }

    /** Solves, and waits at the run's beginning. */
    public void solveToStart() {
        solveThen(run -> playback.show(run, 0));
    }

    /** Puts the switches as a new window has them, which is what a lesson's text assumes. */
    public void resetControls() {
        live.set(false);
        method.set(Method.MCAP_NE);
        display.set(RunDisplay.MAP);
        playback.predictingProperty().set(false);
        clearResult();
    }

    public void nextRound() {
        rounds.next();
        solveToEnd();
    }

    /** Puts a profile of the present scenario on the map, to be played on by hand. */
    public void explore(Game game, Profile profile, String origin) {
        solving.accompany(game);
        document.forgetPlay();
        playback.show(Run.from(game, profile, origin), 0);
        view.set(View.EXPLORE);
    }

    /** Puts a method's answer on the map, with its run if it has one. */
    public void explore(Comparison comparison, Method answered) {
        if (comparison.path(answered).isPresent()) {
            document.forgetPlay();
            playback.show(Run.of(comparison, answered), Integer.MAX_VALUE);
            view.set(View.EXPLORE);
        } else {
            comparison
                    .get(answered)
                    .ifPresent(solution -> explore(
                            comparison.game(),
                            solution.profile(),
                            "This is the answer of “" + comparison.label(answered) + "”"));
        }
    }

    private void solveThen(Consumer<Run> show) {
        liveWaiting = false;
        if (scenario().users().isEmpty()) {
            clearResult();
            return;
        }
        Method played = method.get();
        solving.solve(scenario(), played, comparison -> {
            document.forgetPlay();
            show.accept(Run.of(comparison, played));
            if (!liveWaiting) {
                solving.complete(live.get());
            }
        });
    }

    /** A solve under way is left to finish, since restarting on every twitch of a drag would never show anything. */
    private void followLive() {
        if (live.get()) {
            document.forgetPlay();
        }
        liveWaiting = live.get() && solving.busyProperty().get();
        if (live.get() && !liveWaiting) {
            solveToEnd();
        }
        updateStale();
    }

    private void clearResult() {
        liveWaiting = false;
        document.forgetPlay();
        solving.clear();
        playback.clear();
    }

    private void updateStale() {
        boolean followed = live.get() && (liveWaiting || solving.busyProperty().get());
        stale.set(!followed
                && playback.moment()
                        .filter(moment -> !moment.scenario().isSameGame(scenario()))
                        .isPresent());
        if (stale.get()) {
            playback.pause();
        }
        if (pinWaiting) {
            pinBaseline();
        }
    }

    private void refocus(int mover) {
        focusUser.set(
                mover >= 0
                        ? mover
                        : playback.moment()
                                .map(moment -> {
                                    int selected = selection.userIn(moment.scenario());
                                    return selected >= 0 ? selected : moment.focusUser();
                                })
                                .orElse(-1));
    }
}
