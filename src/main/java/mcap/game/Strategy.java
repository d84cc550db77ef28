package mcap.game;

import java.util.List;
import mcap.model.Cap;
import mcap.model.Scenario;
import mcap.text.InputException;
import mcap.text.Numbers;

/** One user's choice: a tier and, unless it is local, the index of the CAP that it goes through. */
public record Strategy(Tier tier, int cap) {
    public static final int NO_CAP = -1;
    public static final Strategy LOCAL = new Strategy(Tier.LOCAL, NO_CAP);

    public static Strategy atCap(int cap) {
        return new Strategy(Tier.CAP, cap);
    }

    public static Strategy cloudVia(int cap) {
        return new Strategy(Tier.CLOUD, cap);
    }

    /** Reads {@code local}, {@code cap:A} or {@code cloud:A}. */
    public static Strategy parse(String word, Scenario scenario) {
        if (word.equals(Tier.LOCAL.key())) {
            return LOCAL;
        }
        for (Tier tier : List.of(Tier.CAP, Tier.CLOUD)) {
            if (word.startsWith(tier.key() + ":")) {
                String id = word.substring(tier.key().length() + 1);
                int cap = scenario.caps().stream().map(Cap::id).toList().indexOf(id);
                if (cap < 0) {
                    throw new InputException("there is no CAP " + Numbers.quote(id));
                }
                return new Strategy(tier, cap);
            }
        }
        throw new InputException(Numbers.quote(word) + " is not a strategy; write local, cap:ID or cloud:ID");
    }

    /** The name in files and on the command line. */
    public String word(Scenario scenario) {
        return tier == Tier.LOCAL
                ? tier.key()
                : tier.key() + ":" + scenario.caps().get(cap).id();
    }

    /** The name in a sentence or a table. */
    public String label(Scenario scenario) {
        return switch (tier) {
            case LOCAL -> "its device";
            case CAP -> "CAP " + scenario.caps().get(cap).id();
            case CLOUD -> "cloud via " + scenario.caps().get(cap).id();
        };
    }
}
