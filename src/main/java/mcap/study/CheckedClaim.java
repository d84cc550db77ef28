package mcap.study;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the paper says about a figure, and whether one run supports it.
 *
 * @param rule what the results must show for the claim to hold
 * @param findings the numbers on which the verdict is based, in a few sentences
 */
public record CheckedClaim(String statement, String rule, ClaimVerdict verdict, List<String> findings) {
    /** How to read the findings. */
    public static final String METHOD =
            "Each number is a mean of draw-by-draw comparisons, with its 95% interval. A case is too close to call if its interval reaches across the rule's limit. A claim holds if every case meets the rule, holds in part if some meet it and some do not, and fails if some do not and none does.";

    private static final int MOST_LISTED = 3;

    static CheckedClaim untested(String statement, String rule, String reason) {
        return new CheckedClaim(statement, rule, ClaimVerdict.NOT_TESTED, List.of(reason));
    }

    static CheckedClaim decided(String statement, String rule, List<ClaimCase> cases) {
        List<String> findings = Stream.of(
                        describe("Not met", ClaimVerdict.FAILS, cases),
                        describe("Too close to call", ClaimVerdict.TOO_CLOSE, cases),
                        describe("Met", ClaimVerdict.HOLDS, cases),
                        cases.stream()
                                .flatMap(one -> one.draws().doubt().stream())
                                .distinct())
                .flatMap(sentences -> sentences)
                .toList();
        return new CheckedClaim(
                statement,
                rule,
                ClaimVerdict.of(cases.stream().map(ClaimCase::verdict).toList()),
                findings);
    }

    /** Lists the cases that have this verdict. If there are many, it gives only the least and the greatest. */
    private static Stream<String> describe(String heading, ClaimVerdict verdict, List<ClaimCase> all) {
        List<ClaimCase> cases =
                all.stream().filter(one -> one.verdict() == verdict).toList();
        if (cases.size() <= MOST_LISTED) {
            String list = cases.stream().map(ClaimCase::text).collect(Collectors.joining("; "));
            return cases.isEmpty() ? Stream.empty() : Stream.of(heading + ": " + list + ".");
        }
        List<ClaimCase> sorted = cases.stream()
                .sorted(Comparator.comparingDouble(one -> one.draws().mean()))
                .toList();
        return Stream.of(heading + " in " + cases.size() + " of " + all.size() + " cases: from "
                + sorted.get(0).text() + " to " + sorted.get(sorted.size() - 1).text() + ".");
    }
}
