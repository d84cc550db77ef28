package mcap.solve;

import java.util.concurrent.CancellationException;

/** Lets long work report its progress and learn that it is cancelled. Its methods may be called from any thread. */
@FunctionalInterface
public interface Progress {
    Progress NONE = () -> false;

    boolean isCancelled();

    /** The fraction of the work that is done. */
    default void report(double fraction) {}

    /** The search for the optimum has narrowed it to this interval. */
    default void reportBounds(double lowerBound, double bestCost) {}

    /**
     * A progress for one part of the work. It is cancelled with the whole, but ignores reports, which would mislead.
     */
    default Progress quiet() {
        return () -> isCancelled();
    }

    /** Throws if the work is cancelled. It is for work that has no partial result to return. */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }
}
