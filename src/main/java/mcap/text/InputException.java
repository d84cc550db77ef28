package mcap.text;

/** Something a user gave us cannot be used. The message names the place and the cause, and is shown as it is. */
public final class InputException extends RuntimeException {
    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** The same complaint with its place in front. */
    public InputException at(String place) {
        return new InputException(place + ": " + getMessage(), this);
    }
}
