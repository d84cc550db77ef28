package mcap.importing.columns;

import java.util.Optional;
import mcap.model.Scope;

/** What the name of a file or of a sheet suggests that its table holds. */
public final class TableNames {
    private TableNames() {}

    public static Optional<Scope> scopeOf(String name) {
        String plain = HeadingWords.plain(name);
        for (Scope scope : new Scope[] {Scope.LINK, Scope.USER, Scope.CAP}) {
            if (HeadingWords.list(scope.key() + ".table").stream().anyMatch(plain::contains)) {
                return Optional.of(scope);
            }
        }
        return Optional.empty();
    }
}
