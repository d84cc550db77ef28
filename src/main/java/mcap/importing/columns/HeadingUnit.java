package mcap.importing.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import mcap.io.table.ColumnRole;
import mcap.text.Numbers;

/** Finds the unit in one heading: in its brackets, among its words, or run together with them. */
final class HeadingUnit {
    static final Pattern BRACKETS = Pattern.compile("[(\\[{【]([^()\\[\\]{}【】]*+)[)\\]}】]");

    private static final Pattern MULTIPLE = Pattern.compile("10++|1[eE]-?\\d++");
    private static final Set<String> PREFIXES =
            Set.of("k", "m", "g", "e", "kilo", "mega", "giga", "milli", "micro", "nano", "nautical", "wgs");
    /** Several units are in common use for each of these, so a heading without one gets a warning. */
    private static final Set<String> OFTEN_OTHERWISE = Set.of("MB", "MHz", "GHz", "cycles/B");

    private final String heading;
    private final ColumnRole role;
    private final Unit own;
    private final ColumnUnit asItIs;

    /** A unit and the words that spell it, which begin at {@code from}. */
    private record UnitPhrase(Unit unit, List<String> words, int from, boolean last) {
        boolean isAlsoAWord() {
            return words.size() == 1 && Unit.isAlsoAWord(words.get(0));
        }

        String text() {
            return String.join(" ", words).replace(" / ", "/");
        }
    }

    HeadingUnit(String heading, ColumnRole role) {
        this.heading = HeadingWords.normal(heading);
        this.role = role;
        own = Unit.of(role);
        asItIs = ColumnUnit.of(own, role);
    }

    ColumnUnit read() {
        List<String> brackets =
                BRACKETS.matcher(heading).results().map(found -> found.group(1)).toList();
        if (brackets.size() == 1
                && brackets.contains(HeadingWords.normal(role.unit()))
                && own.spellingsThatFit().isEmpty()) {
            return asItIs;
        }
        String rest = BRACKETS.matcher(heading).replaceAll(" ");
        return afterStem()
                .or(() -> brackets.stream()
                        .flatMap(text -> among(text, true).stream())
                        .findFirst())
                .or(() -> among(rest, false))
                .or(() -> brackets.stream()
                        .flatMap(text -> unknown(text).stream())
                        .findFirst())
                .or(() -> runTogether(rest))
                .orElseGet(() -> OFTEN_OTHERWISE.contains(role.unit())
                        ? asItIs.doubted("names no unit, and is read as " + own.name())
                        : new ColumnUnit(own.name(), 1, Optional.empty(), true, true));
    }

    /** One of the role's own headings and a unit, however they are parted, as in {@code inputkb}. */
    private Optional<ColumnUnit> afterStem() {
        String letters = HeadingWords.letters(heading);
        for (String stem : HeadingWords.stems(role)) {
            for (String start : List.of(stem, stem + "in")) {
                if (letters.length() > start.length() && letters.regionMatches(true, 0, start, 0, start.length())) {
                    String word = letters.substring(start.length());
                    if (role.unit().contains("/") && word.equalsIgnoreCase(HeadingWords.letters(role.unit()))) {
                        return Optional.of(asItIs);
                    }
                    Optional<Unit> unit = Unit.named(word).filter(own::fits);
                    if (unit.isPresent() && !word.equalsIgnoreCase("in")) {
                        return Optional.of(converted(unit.get(), List.of(word)));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private Optional<ColumnUnit> among(String text, boolean bracketed) {
        List<String> words = joined(HeadingWords.split(text));
        List<UnitPhrase> phrases = phrases(words);
        phrases.removeIf(phrase -> phrase.isAlsoAWord() && !(phrase.last() && (bracketed || phrase.from() > 0)));
        if (phrases.stream()
                .anyMatch(phrase -> phrase.unit().isMultiplier() || isMultiplied(words, phrase, bracketed))) {
            return Optional.of(refused(text));
        }
        Optional<UnitPhrase> fitting =
                phrases.stream().filter(phrase -> own.fits(phrase.unit())).reduce((first, next) -> next);
        if (fitting.isPresent()) {
            return fitting.map(
                    phrase -> bracketed ? converted(phrase.unit(), phrase.words()) : unbracketed(words, phrase));
        }
        return phrases.stream()
                .filter(phrase -> phrase.last()
                        && (bracketed ? words.size() == 1 || !phrase.isAlsoAWord() : !phrase.isAlsoAWord()))
                .findFirst()
                .map(phrase -> !bracketed && own.name().startsWith(phrase.unit().name() + "/")
                        ? asItIs.doubted("names only a part of its unit, and is read as " + own.name())
                        : refused(phrase.text()));
    }

    /** Without brackets, the end of a word may pass for a unit or for its prefix. */
    private ColumnUnit unbracketed(List<String> words, UnitPhrase phrase) {
        if (phrase.text().equalsIgnoreCase("in")) {
            return asItIs.doubted("may be in inches, but is read as " + own.name());
        }
        ColumnUnit unit = converted(phrase.unit(), phrase.words());
        boolean afterK = phrase.from() > 0
                && words.get(phrase.from() - 1).endsWith("k")
                && heading.contains("k" + phrase.words().get(0))
                && Unit.named("k" + phrase.words().get(0)).isPresent();
        return afterK ? unit.doubted("is taken to be in " + unit.name()) : unit;
    }

    private boolean isMultiplied(List<String> words, UnitPhrase phrase, boolean bracketed) {
        String before = phrase.from() == 0 ? "" : words.get(phrase.from() - 1);
        if (bracketed && words.stream().noneMatch(word -> word.length() > 1 && Unit.isRemark(word))) {
            return words.stream().anyMatch(word -> Character.isDigit(word.charAt(0)) && !word.equals("1"));
        }
        return MULTIPLE.matcher(before).matches() && !heading.contains(before + ",");
    }

    /** Mends units that were parted, such as "mega bytes" and the E7 of latitudeE7. */
    private static List<String> joined(List<String> words) {
        List<String> joined = new ArrayList<>();
        for (String word : words) {
            int last = joined.size() - 1;
            if (last >= 0
                    && PREFIXES.contains(HeadingWords.lower(joined.get(last)))
                    && Unit.named(joined.get(last) + word).isPresent()) {
                joined.set(last, joined.get(last) + word);
            } else {
                joined.add(word);
            }
        }
        return joined;
    }

    /** Each run of units divided by one another. A bare "per bit" divides the upper part of the role's own unit. */
    private List<UnitPhrase> phrases(List<String> words) {
        List<UnitPhrase> phrases = new ArrayList<>();
        int from = 0;
        while (from < words.size()) {
            boolean bare = role.unit().contains("/") && divisor(words, from).isPresent();
            Optional<Unit> unit =
                    Unit.named(bare ? role.unit().substring(0, role.unit().indexOf('/')) : words.get(from));
            int to = bare ? from : from + 1;
            for (; unit.isPresent() && divisor(words, to).isPresent(); to += 2) {
                unit = Optional.of(unit.get().per(divisor(words, to).orElseThrow()));
            }
            if (unit.isPresent()) {
                phrases.add(new UnitPhrase(unit.get(), words.subList(from, to), from, to == words.size()));
            }
            from = to;
        }
        return phrases;
    }

    private static Optional<Unit> divisor(List<String> words, int at) {
        return at + 1 < words.size()
                        && (words.get(at).equals("/") || words.get(at).equalsIgnoreCase("per"))
                ? Unit.named(words.get(at + 1))
                : Optional.empty();
    }

    /** One strange word in brackets is most likely a unit. Several are more likely a remark, as are any after an angle. */
    private Optional<ColumnUnit> unknown(String text) {
        List<String> words = HeadingWords.split(text);
        boolean multiple = words.size() <= 3 && words.stream().anyMatch(MULTIPLE.asMatchPredicate());
        if (words.stream().anyMatch(word -> Unit.isRemark(word) && (word.length() > 1 || !multiple))
                || (!multiple && words.stream().allMatch(word -> Character.isDigit(word.charAt(0))))) {
            return Optional.empty();
        }
        return Optional.of(
                multiple || words.contains("/") || (words.size() == 1 && !role.isAngle() && !role.isPair())
                        ? refused(text)
                        : asItIs.doubted(
                                "is read as " + own.name() + ", since " + Numbers.quote(text) + " is no known unit"));
    }

    private Optional<ColumnUnit> runTogether(String text) {
        String plain = HeadingWords.plain(text);
        return own.spellingsThatFit().stream()
                .filter(word -> !Unit.isAlsoAWord(word) && plain.endsWith(word))
                .filter(word -> !role.isAngle() || word.length() > 3)
                .max(Comparator.comparingInt(String::length))
                .flatMap(Unit::named)
                .map(unit -> ColumnUnit.of(unit, role).doubted("is taken to be in " + unit.name()));
    }

    private ColumnUnit converted(Unit unit, List<String> words) {
        ColumnUnit converted = ColumnUnit.of(unit, role);
        // In a heading without capitals, a small b says nothing.
        boolean cased = !heading.equals(HeadingWords.lower(heading));
        return words.stream()
                .filter(word -> word.matches("[kKMGT]?i?b|[КМГ]б") && (cased || word.length() == 1))
                .findFirst()
                .map(word -> converted.doubted(
                        "has " + word + ", which may mean bits or bytes, and is read as " + unit.name() + " (bytes)"))
                .orElse(converted);
    }

    private ColumnUnit refused(String text) {
        return new ColumnUnit(
                "",
                1,
                Optional.of("is in " + Numbers.quote(text.strip()) + ", which cannot be converted to " + own.name()),
                false,
                false);
    }
}
