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

    /** The path has returned to the profile that it had after {@code start} steps, so it would repeat for ever. */
    record Cycle(int start) implements Ending {
        @Override
        public String key() {
            return "cycle";
        }
    }

    /** The path was stopped at the rule's limit on steps, although users still wanted to move. */
    record CutOff() implements Ending {
        @Override
        public String key() {
            return "cut-off";
        }
    }

    /** The path is being played by hand, and could go on. A method's path never ends this way. */
    record Unfinished() implements Ending {
        @Override
        public String key() {
            return "unfinished";
        }
    }
}
