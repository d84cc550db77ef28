package mcap.importing;

/** What a user can set in an import, by its flag and by its label in the window, so that advice names the right one. */
public enum ImportControl {
    DECIMAL_MARK("--decimal", "Decimal mark"),
    DISTRICT("--near", "Only near"),
    ENCODING("--encoding", "Encoding"),
    SHEET("--sheet", "Sheet"),
    SKIP_BAD_ROWS("--skip-bad-rows", "Skip bad rows"),
    ONE_PER("--one-per", "One user per"),
    MERGE_CAPS("--merge-caps", "Merge CAPs at one position"),
    SCATTER_USERS("--scatter-users", "Scatter users"),
    PLACE_CAPS("--place-caps", "Place CAPs");

    private final String flag;
    private final String label;

    ImportControl(String flag, String label) {
        this.flag = flag;
        this.label = label;
    }

    public String label() {
        return label;
    }

    public String in(Frontend frontend) {
        String tab = this == ONE_PER ? " under the user table" : this == MERGE_CAPS ? " under the CAP table" : "";
        return frontend == Frontend.COMMAND ? flag : "“" + label + "”" + tab;
    }

    /** The advice to give this a value, which the command may spell otherwise than the window shows it. */
    String set(Frontend frontend, String argument, String shown) {
        return frontend == Frontend.COMMAND
                ? "use " + flag + " " + argument
                : "set " + in(frontend) + " to “" + shown + "”";
    }
}
