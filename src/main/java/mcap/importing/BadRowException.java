package mcap.importing;

/** A fault of one row, which may be left out, as against one of the whole table. The message names the place. */
final class BadRowException extends RuntimeException {
    BadRowException(String place, String cause) {
        super(place + ": " + cause, null, false, false);
    }
}
