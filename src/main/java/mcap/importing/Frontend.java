package mcap.importing;

import java.nio.file.Path;
import mcap.io.table.ColumnRole;
import mcap.model.Scope;

/** Where the messages of an import are read, which decides how they word their advice. */
public enum Frontend {
    COMMAND,
    WINDOW;

    String nameOf(Path file) {
        return String.valueOf(this == COMMAND ? file : file.getFileName());
    }

    String chooseRoles(Scope scope) {
        return this == COMMAND
                ? "choose with " + flag(scope) + " ROLE=COLUMN"
                : "choose what each column holds in the list above it";
    }

    String chooseRole(Scope scope, ColumnRole role, int column) {
        return this == COMMAND
                ? "use " + flag(scope) + " " + role.key() + "=" + (column + 1)
                : "choose “" + role.label() + "” above the column";
    }

    String chooseUnit(Scope scope, ColumnRole role, int column) {
        return this == COMMAND
                ? "give the unit with " + flag(scope) + " " + role.key() + ":UNIT=" + (column + 1)
                : "choose the unit above the column";
    }

    private static String flag(Scope scope) {
        return "--" + scope.key() + "-column";
    }
}
