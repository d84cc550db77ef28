package mcap.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import mcap.model.Cap;
import mcap.model.Link;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.model.User;

/** Where the scenarios of a sweep come from. */
public sealed interface ScenarioSource {
    /** The paper's defaults: 10 users and 2 CAPs, without placement constraints. */
    Drawn TABLE_TWO = new Drawn(TableTwo.USERS, TableTwo.CAPS, false);

    int users();

    int caps();

    /** One round with this many users and CAPs. */
    Scenario draw(int userCount, int capCount, long seed, int round);

    /** Tasks, channels and constraints drawn afresh from Table II in each round. */
    record Drawn(int users, int caps, boolean placement) implements ScenarioSource {
        @Override
        public Scenario draw(int userCount, int capCount, long seed, int round) {
            return TableTwo.draw(userCount, capCount, placement, seed, round);
        }
    }

    /**
     * One scenario. A sweep over the number of users or CAPs takes that many from the start of the scenario's list.
     *
     * @param freshTasks whether each round draws new task sizes from Table II; otherwise rounds differ only in the
     *     methods' own random draws
     */
    record Given(Scenario scenario, boolean freshTasks) implements ScenarioSource {
        @Override
        public int users() {
            return scenario.users().size();
        }

        @Override
        public int caps() {
            return scenario.caps().size();
        }

        @Override
        public Scenario draw(int userCount, int capCount, long seed, int round) {
            List<Cap> kept = scenario.caps().subList(0, capCount);
            Set<String> ids = kept.stream().map(Cap::id).collect(Collectors.toSet());
            List<User> people = scenario.users().subList(0, userCount).stream()
                    .map(user -> {
                        Map<String, Link> links = new HashMap<>(user.links());
                        links.keySet().retainAll(ids);
                        return user.withLinks(links);
                    })
                    .toList();
            Scenario part = scenario.withPlaces(kept, people);
            return freshTasks ? TableTwo.withFreshTasks(part, seed, round) : part;
        }
    }
}
