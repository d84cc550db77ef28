package mcap.solve;

import java.util.concurrent.CancellationException;

/** The line between long work and whoever waits for it. Its methods may be called from any thread. */
@FunctionalInterface
public interface Progress {
    Progress NONE = () -> false;

    boolean isCancelled();

    /** The fraction of the work that is done. */
    default void report(double fraction) {}

    /** The search for the optimum has narrowed it to this interval. */
    default void reportBounds(double lowerBound, double bestCost) {}

    /** For a part of the work, which is cancelled with the whole but whose own reports would mislead. */
    default Progress quiet() {
        return () -> isCancelled();
    }

    /** Ends work that has nothing to show when it is cut short. */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }
}
