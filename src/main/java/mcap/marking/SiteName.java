package mcap.marking;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The student that a course site has named a file or a folder after.
 *
 * @param name the student's name; for Blackboard, the assignment's name and then the user name
 * @param id what tells two students of one name apart; it may be empty
 */
record SiteName(CourseSite site, String name, String id) {
    enum CourseSite {
        /** {@code Ann Lee_123_assignsubmission_file}, as a folder or before a file's name. */
        MOODLE("(.+?)(?:_(\\d+))?_assignsubmission_.*"),
        /** {@code Homework 1_alee_attempt_2026-03-01-09-30-00_a.json}, with "attempt" in the site's language. */
        BLACKBOARD("(.+?_.+?)()_[\\p{L}\\p{M} ]+_\\d{4}(?:-\\d\\d){5}(?:[_.].*)?"),
        /** {@code LATE_anon_Xb3kQ_456_a.json}, where marking is anonymous. */
        CANVAS_ANONYMOUS("(?:LATE_)?(anon_\\p{Alnum}{5})()_(?:\\d+_.*|(?:text|link)\\.html)"),
        /** {@code leeann_LATE_123_456_a.json}, or {@code leeann_123_text.html}. */
        CANVAS("(\\S+?)(?:_LATE|_late)?_(\\d+)_(?:\\d+_.*|(?:text|link)\\.html)");

        private final Pattern pattern;

        CourseSite(String pattern) {
            this.pattern = Pattern.compile(pattern);
        }
    }

    /** No system allows a longer name, and the patterns would be slow on one. */
    private static final int LONGEST = 500;

    static Optional<SiteName> in(String fileName) {
        return Arrays.stream(CourseSite.values())
                .filter(site -> fileName.length() <= LONGEST)
                .flatMap(site -> Stream.of(site.pattern.matcher(fileName))
                        .filter(Matcher::matches)
                        .map(parts ->
                                new SiteName(site, parts.group(1), Objects.requireNonNullElse(parts.group(2), ""))))
                .findFirst();
    }
}
