package mcap.ui.table;

import mcap.model.Numbers;

/** What a cell shows: its text, and a style class that tells what kind of value it is. */
record Entry(String text, String style) {
    static final Entry BLANK = plain("");

    static Entry plain(String text) {
        return new Entry(text, "plain");
    }

    /** A value that follows from others is shown short and grey. */
    static Entry of(double value, boolean derived) {
        return derived ? new Entry(Numbers.significant(value, 4), "derived") : plain(Numbers.exact(value));
    }

    static Entry result(double value) {
        return new Entry(Numbers.readable(value), "result");
    }
}
