package mcap.io.importing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import mcap.io.rows.EncodedText;
import mcap.model.DefaultNames;
import mcap.model.InputException;
import mcap.model.Numbers;
import mcap.model.Place;
import mcap.model.Scope;

/**
 * Names the users or the CAPs of a table: by its own ids if all can be used, and otherwise by the usual series.
 *
 * @param idColumn -1 if the table has none
 */
record PlaceNames(InputTable table, int idColumn) {
    List<ImportedPlace> settle(List<ImportedPlace> sites, ImportWarnings warnings) {
        Optional<String> fault = idColumn < 0 ? Optional.empty() : fault(sites);
        if (idColumn >= 0 && fault.isEmpty()) {
            return sites;
        }
        fault.ifPresent(cause ->
                warnings.add(table.name() + ": " + cause + ", so the " + PlaceReader.noun(table) + "s are numbered"));
        IntFunction<String> series = table.scope() == Scope.USER ? DefaultNames::user : DefaultNames::cap;
        return IntStream.range(0, sites.size())
                .mapToObj(i -> {
                    ImportedPlace site = sites.get(i);
                    return new ImportedPlace(site.row(), series.apply(i), site.east(), site.north(), site.values());
                })
                .toList();
    }

    private Optional<String> fault(List<ImportedPlace> sites) {
        Map<String, Long> rows = new HashMap<>();
        EncodedText text = table.rows().text();
        for (ImportedPlace site : sites) {
            try {
                if (text != null && text.isDamaged(site.id())) {
                    throw new InputException("the name is not " + text.encodingName() + " (set "
                            + table.control(ImportControl.ENCODING) + " to read it)");
                }
                Long earlier = rows.put(Place.checkId(site.id()), site.row());
                if (earlier != null) {
                    throw new InputException(
                            Numbers.quote(site.id()) + " is in " + table.rows().rowName(earlier) + " too");
                }
            } catch (InputException fault) {
                return Optional.of(table.rows().rowName(site.row()) + ", " + table.columnName(idColumn) + ": "
                        + fault.getMessage());
            }
        }
        return Optional.empty();
    }
}
