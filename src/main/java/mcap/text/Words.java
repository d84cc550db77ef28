package mcap.text;

import java.util.List;

/** Joins words as a sentence does. */
public final class Words {
    private Words() {}

    /** Two or more names: "u1, u2 and u3". */
    public static String listed(List<String> names) {
        int last = names.size() - 1;
        return String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }
}
