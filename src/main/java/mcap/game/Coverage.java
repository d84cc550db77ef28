package mcap.game;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import mcap.model.Cap;
import mcap.model.Place;
import mcap.model.Scenario;
import mcap.model.User;

/** Finds the CAPs that a user could reach, without measuring the distance to every one. */
public final class Coverage {
    private final List<Cap> caps;
    private final double range;
    private final Map<String, Integer> indexById = new HashMap<>();
    private final Map<GridCell, List<Integer>> cells = new HashMap<>();

    private record GridCell(long column, long row) {}

    public Coverage(Scenario scenario) {
        caps = scenario.caps();
        range = scenario.radio().rangeMetres();
        for (int j = 0; j < caps.size(); j++) {
            indexById.put(caps.get(j).id(), j);
            cells.computeIfAbsent(cellOf(caps.get(j)), cell -> new ArrayList<>())
                    .add(j);
        }
    }

    /** The sorted indices of the CAPs that are in the user's range, or whose link to the user has a setting. */
    public SortedSet<Integer> candidates(User user) {
        SortedSet<Integer> found = new TreeSet<>();
        user.links().keySet().forEach(id -> found.add(indexById.get(id)));
        GridCell home = cellOf(user);
        for (long column = home.column() - 1; column <= home.column() + 1; column++) {
            for (long row = home.row() - 1; row <= home.row() + 1; row++) {
                for (int j : cells.getOrDefault(new GridCell(column, row), List.of())) {
                    if (user.distanceTo(caps.get(j)) <= range) {
                        found.add(j);
                    }
                }
            }
        }
        return found;
    }

    private GridCell cellOf(Place place) {
        return new GridCell((long) Math.floor(place.x() / range), (long) Math.floor(place.y() / range));
    }
}
