package mcap.solve;

/** A method has no answer for this game, because it is too large or the numerics failed. Other methods may have one. */
public final class SolverException extends RuntimeException {
    public SolverException(String message) {
        super(message);
    }
}
