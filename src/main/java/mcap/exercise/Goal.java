package mcap.exercise;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mcap.model.MoveRule;
import mcap.text.InputException;
import mcap.text.Numbers;

/** A measure compared with a number, such as {@code priceOfAnarchy > 1.3}. */
public record Goal(Measure measure, Relation relation, double number) {
    private static final Pattern FORM = Pattern.compile("([^<>=!≤≥]++)([<>=!≤≥]++)(.++)");

    /** The number may be followed by the measure's unit. */
    public static Goal parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            throw new InputException("a goal is a measure, a comparison and a number, as in \"priceOfAnarchy > 1.3\"");
        }
        Measure measure = Measure.parse(parts.group(1).strip());
        String number = parts.group(3).replaceFirst(Pattern.quote(measure.unit()) + "$", "");
        return new Goal(measure, Relation.parse(parts.group(2)), Numbers.parse(number));
    }

    /** As a lesson has it. */
    public String text() {
        return measure.key() + " " + relation.sign() + " " + Numbers.exact(number);
    }

    /** "Price of anarchy: above 1.3". */
    public String words(MoveRule moves) {
        return measure.label(moves) + ": " + relation.words() + " " + withUnit(Numbers.exact(number));
    }

    String withUnit(String value) {
        String unit = measure.unit();
        return unit.isEmpty() || unit.equals("%") ? value + unit : value + " " + unit;
    }
}
