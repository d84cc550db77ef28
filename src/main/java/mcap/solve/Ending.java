package mcap.solve;

/** How a path of steps ends. */
public sealed interface Ending {
    Ending SETTLED = new Settled();
    Ending CUT_OFF = new CutOff();
    Ending UNFINISHED = new Unfinished();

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

    /** It reached the rule's limit with steps still to take. */
    record CutOff() implements Ending {
        @Override
        public String key() {
            return "cut-off";
        }
    }

    /** It is being played by hand, and could go on. No method's path ends so. */
    record Unfinished() implements Ending {
        @Override
        public String key() {
            return "unfinished";
        }
    }
}
