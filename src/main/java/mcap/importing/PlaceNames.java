package mcap.importing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import mcap.importing.rows.EncodedText;
import mcap.model.DefaultNames;
import mcap.model.Place;
import mcap.model.Scope;
import mcap.text.InputException;
import mcap.text.Numbers;

/**
 * Names the users or the CAPs of a table: by its own ids if all can be used, and otherwise by the usual series.
 *
 * @param idColumn -1 if the table has none
 */
record PlaceNames(InputTable table, int idColumn) {
    List<ImportedPlace> settle(List<ImportedPlace> places, ImportWarnings warnings) {
        Optional<String> fault = idColumn < 0 ? Optional.empty() : fault(places);
        if (idColumn >= 0 && fault.isEmpty()) {
            return places;
        }
        fault.ifPresent(cause ->
                warnings.add(table.name() + ": " + cause + ", so the " + PlaceReader.noun(table) + "s are numbered"));
        IntFunction<String> series = table.scope() == Scope.USER ? DefaultNames::user : DefaultNames::cap;
        return IntStream.range(0, places.size())
                .mapToObj(i -> {
                    ImportedPlace place = places.get(i);
                    return new ImportedPlace(place.row(), series.apply(i), place.east(), place.north(), place.values());
                })
                .toList();
    }

    private Optional<String> fault(List<ImportedPlace> places) {
        Map<String, Long> rows = new HashMap<>();
        EncodedText text = table.rows().text();
        for (ImportedPlace place : places) {
            try {
                if (text != null && text.isDamaged(place.id())) {
                    throw new InputException("the name is not " + text.encodingName() + " (set "
                            + table.control(ImportControl.ENCODING) + " to read it)");
                }
                Long earlier = rows.put(Place.checkId(place.id()), place.row());
                if (earlier != null) {
                    throw new InputException(
                            Numbers.quote(place.id()) + " is in " + table.rows().rowName(earlier) + " too");
                }
            } catch (InputException fault) {
                return Optional.of(table.rows().rowName(place.row()) + ", " + table.columnName(idColumn) + ": "
                        + fault.getMessage());
            }
        }
        return Optional.empty();
    }
}
