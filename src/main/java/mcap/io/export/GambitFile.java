package mcap.io.export;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mcap.game.Game;
import mcap.game.GameState;
import mcap.game.Option;
import mcap.game.Profile;
import mcap.io.SafeFiles;
import mcap.model.User;
import mcap.solve.equilibria.Equilibria;
import mcap.text.InputException;
import mcap.text.Numbers;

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
                new StringBuilder("NFG 1 R " + quoted(label(game.scenario().name())) + "\n");
        text.append(names(game.scenario().users().stream().map(User::id), GambitFile::playerLabel))
                .append("\n{\n");
        for (int user = 0; user < game.userCount(); user++) {
            text.append(names(
                    game.options(user).stream().map(option -> option.strategy().word(game.scenario())),
                    GambitFile::label));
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

    /** Gambit wants the labels of a list to differ, so names that get the same label are numbered. */
    private static String names(Stream<String> names, UnaryOperator<String> labelOf) {
        List<String> all = names.toList();
        Set<String> taken = all.stream()
                .filter(name -> labelOf.apply(name).equals(name))
                .collect(Collectors.toCollection(HashSet::new));
        StringJoiner list = new StringJoiner(" ", "{ ", " }");
        for (String name : all) {
            String plain = labelOf.apply(name);
            String unique = plain;
            for (int number = 2; !plain.equals(name) && !taken.add(unique); number++) {
                unique = plain + " (" + number + ")";
            }
            list.add(quoted(unique));
        }
        return list.toString();
    }

    /**
     * Gambit takes only printable ASCII with single spaces between, and does not read a backslash back as it was
     * written. Accents are dropped, and any other character is spelt as its code.
     */
    private static String label(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("(?<=[A-Za-z])\\p{M}+", "")
                .replaceAll("[\\p{Cc}\\p{Z}]+", " ")
                .replace('\\', '/')
                .strip();
        return plain.isEmpty()
                ? "unnamed"
                : Normalizer.normalize(plain, Normalizer.Form.NFC)
                        .codePoints()
                        .mapToObj(code ->
                                code <= '~' ? Character.toString(code) : String.format(Locale.ROOT, "<U+%04X>", code))
                        .collect(Collectors.joining());
    }

    /** Gambit first calls its players 1 to n, and refuses to rename one to a number that another still has. */
    private static String playerLabel(String name) {
        String plain = label(name);
        return plain.matches("[0-9]+") ? "user " + plain : plain;
    }

    private static String quoted(String label) {
        return '"' + label.replace("\"", "\\\"") + '"';
    }
}
