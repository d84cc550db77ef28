package mcap.io.export;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mcap.game.Game;
import mcap.game.GameState;
import mcap.game.Option;
import mcap.game.Profile;
import mcap.io.SafeFiles;
import mcap.model.InputException;
import mcap.model.Numbers;
import mcap.model.User;
import mcap.solve.equilibria.Equilibria;

/** Writes a game in Gambit's strategic form, {@code .nfg}. Gambit's players maximise, so a payoff is minus a cost. */
public final class GambitFile {
    /** Profiles times users. */
    public static final int MOST_PAYOFFS = 1_000_000;

    /** Gambit compares payoffs exactly, so the last bits, which would break true ties, are rounded away. */
    private static final MathContext DIGITS = new MathContext(12);

    private GambitFile() {}

    /** Says why this game cannot be written. */
    public static void check(Game game) {
        if (game.userCount() == 0) {
            throw new InputException("a Gambit file needs at least one user");
        }
        double payoffs = Equilibria.profileCount(game) * game.userCount();
        if (payoffs > MOST_PAYOFFS) {
            throw new InputException("this game has "
                    + (payoffs < 1e15 ? Numbers.count((long) payoffs, "payoff") : "more than 1e15 payoffs")
                    + ", and a Gambit file may have " + Numbers.count(MOST_PAYOFFS, "payoff")
                    + ", which is enough for 7 users and 2 CAPs");
        }
    }

    public static void write(Path file, Game game) throws IOException {
        SafeFiles.write(file, format(game));
    }

    static String format(Game game) {
        check(game);
        StringBuilder text =
                new StringBuilder("NFG 1 R " + quoted(game.scenario().name()) + "\n");
        text.append(names(game.scenario().users().stream().map(User::id))).append("\n{\n");
        for (int user = 0; user < game.userCount(); user++) {
            text.append(names(
                    game.options(user).stream().map(option -> option.strategy().word(game.scenario()))));
            text.append('\n');
        }
        text.append("}\n\"A payoff is minus the user's own cost in seconds.\"\n\n");
        GameState state = new GameState(game, Profile.allLocal(game.userCount()));
        do {
            text.append(IntStream.range(0, game.userCount())
                    .mapToObj(user -> new BigDecimal(-state.ownCost(user), DIGITS).toPlainString())
                    .collect(Collectors.joining(" ", "", "\n")));
        } while (advance(game, state));
        return text.toString();
    }

    /** Moves to the next profile, the first user changing fastest, and returns whether there was one. */
    private static boolean advance(Game game, GameState state) {
        for (int user = 0; user < game.userCount(); user++) {
            List<Option> options = game.options(user);
            if (options.size() > 1) {
                int next = (state.chosen(user).index() - options.get(0).index() + 1) % options.size();
                state.move(options.get(next));
                if (next > 0) {
                    return true;
                }
            }
        }
        return false;
    }

    private static String names(Stream<String> names) {
        return names.map(GambitFile::quoted).collect(Collectors.joining(" ", "{ ", " }"));
    }

    /** Gambit does not read a backslash back as it was written, so one becomes the full-width backslash. */
    private static String quoted(String name) {
        return '"' + name.replace('\\', '＼').replace("\"", "\\\"").replaceAll("\\p{Cc}", " ") + '"';
    }
}
