package mcap.cli;

import java.io.IOException;
import java.util.List;
import mcap.study.Figure;
import mcap.study.PaperFigures;
import mcap.study.SweepOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "figures", description = "Reproduce the paper's ten figures, and test its claims about them.")
@SuppressWarnings("NullAway.Init")
final class FiguresCommand extends Subcommand {
    @Mixin
    private ExperimentOptions experiment;

    @Override
    public Integer call() throws IOException {
        List<Figure> plan = PaperFigures.plan(experiment.options(SweepOptions.PAPER.seed()));
        return experiment.run(plan, err(), written -> {});
    }
}
