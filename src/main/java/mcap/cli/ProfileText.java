package mcap.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mcap.game.Game;
import mcap.game.Profile;
import mcap.game.Strategy;
import mcap.model.Scenario;

/** Reads a profile typed as a list with commas, although a CAP's id may hold commas too. */
final class ProfileText {
    private ProfileText() {}

    static Profile parse(String list, Game game) {
        return Profile.parse(words(list, game.scenario()), game);
    }

    /** Takes, again and again, the longest run of pieces that names a strategy. */
    private static List<String> words(String list, Scenario scenario) {
        Set<String> known = new HashSet<>();
        int mostPieces = 1;
        for (int cap = 0; cap < scenario.caps().size(); cap++) {
            known.add(Strategy.atCap(cap).word(scenario));
            known.add(Strategy.cloudVia(cap).word(scenario));
            mostPieces = Math.max(mostPieces, scenario.caps().get(cap).id().split(",", -1).length);
        }
        List<String> pieces = list.isBlank() ? List.of() : List.of(list.split(",", -1));
        List<String> words = new ArrayList<>();
        int start = 0;
        while (start < pieces.size()) {
            int end = Math.min(pieces.size(), start + mostPieces);
            while (end > start + 1 && !known.contains(word(pieces.subList(start, end), known))) {
                end--;
            }
            words.add(word(pieces.subList(start, end), known));
            start = end;
        }
        return words;
    }

    private static String word(List<String> pieces, Set<String> known) {
        String word = String.join(",", pieces).stripLeading();
        return known.contains(word) ? word : word.strip();
    }
}
