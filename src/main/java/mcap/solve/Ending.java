package mcap.solve;

/** How a path of steps ends. */
public sealed interface Ending {
    Ending SETTLED = new Settled();
    Ending CUT_OFF = new CutOff();

    /** The name in JSON. */
    String key();

    /** The rule has no step left to take, so the last profile is an equilibrium. */
    record Settled() implements Ending {
        @Override
        public String key() {
            return "settled";
        }
    }

    /** The last profile was first seen after {@code start} steps, so the steps since then would repeat for ever. */
    record Cycle(int start) implements Ending {
        @Override
        public String key() {
            return "cycle";
        }
    }

    /** It stopped with steps still to take: at a limit, or because it is being played by hand. */
    record CutOff() implements Ending {
        @Override
        public String key() {
            return "cut-off";
        }
    }
}
