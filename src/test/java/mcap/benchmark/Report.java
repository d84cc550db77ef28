package mcap.benchmark;

import java.util.Locale;

/** The benchmark's output, the same in any locale. */
final class Report {
    private Report() {}

    static void heading(String title) {
        System.out.println();
        System.out.println(title);
    }

    static void line(String label, String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, "  %-42s ", label) + String.format(Locale.ROOT, format, values));
    }
}
