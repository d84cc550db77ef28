package mcap.chart;

import java.util.List;
import mcap.study.CheckedClaim;
import mcap.study.Figure;
import mcap.study.PaperClaims;
import mcap.text.Numbers;

/** The paper's claims under each of its figures, as Markdown. */
final class ClaimsReport {
    private ClaimsReport() {}

    static String markdown(List<Figure> figures) {
        StringBuilder text =
                new StringBuilder("# The paper's claims, and what this run finds\n\n" + CheckedClaim.METHOD + "\n");
        for (Figure figure : figures) {
            text.append("\n## " + figure.title() + "\n\n`" + figure.name() + "`. " + ChartSource.of(figure) + " "
                    + Numbers.count(figure.sweep().options().rounds(), "draw") + " at each value.\n\n");
            text.append("| Claim | Verdict | Rule | Numbers |\n|---|---|---|---|\n");
            for (CheckedClaim claim : PaperClaims.of(figure)) {
                text.append("| "
                        + String.join(
                                " | ",
                                claim.statement(),
                                claim.verdict().label(),
                                claim.rule(),
                                String.join(" ", claim.findings()))
                        + " |\n");
            }
        }
        return text.toString().replace('\u00a0', ' ');
    }
}
