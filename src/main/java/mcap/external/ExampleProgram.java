package mcap.external;

import mcap.io.Resources;

/** The Python program that students start from. */
public final class ExampleProgram {
    public static final String NAME = "greedy";

    private ExampleProgram() {}

    public static String text() {
        return Resources.text("assets/examples/" + NAME + ".py");
    }
}
