package mcap.importing.rows;

import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import mcap.io.JsonInput;
import mcap.io.table.Csv;
import mcap.model.Limits;
import mcap.text.InputException;
import mcap.text.Numbers;

/** The points of a GeoJSON file as rows: longitude, latitude, and a column for each property. A plain list of objects has only the properties. */
public final class GeoJsonRows implements RowSource {
    /** The standard knows only WGS 84. Older files may name another system, and those in degrees are near enough. */
    private static final Pattern IN_DEGREES =
            Pattern.compile("(?i).*(?:CRS:?8[34]|WGS ?84|\\D(?:4[0-3]\\d\\d|4490|46\\d\\d|4979|6318|6668|7844))");

    private static final String OTHER_JSON = "a JSON file but neither GeoJSON nor a list of objects";
    private static final Pattern COLLECTION = Pattern.compile("\"type\"\\s*+:\\s*+\"FeatureCollection\"");

    private final EncodedText text;
    private final List<String> keys;
    private final boolean hasGeometry;

    /** An object of the file: the whole collection, a feature or a geometry. */
    private static final class GeoObject {
        private final List<List<String>> points = new ArrayList<>();
        private final Map<String, String> properties = new LinkedHashMap<>();
        private final Set<String> numeric = new HashSet<>();
        private String type = "";
        private String shape = "";
        private String id = "";
        private boolean isScenario;
        private boolean hasFeatures;
        private boolean malformed;
        private long length;

        /** A collection has handed over its members already. */
        void handTo(Consumer<GeoObject> action) {
            if (!hasFeatures) {
                action.accept(this);
            }
        }

        /** Adds a geometry, or a member of a collection of them. One that is no point decides the shape. */
        void include(GeoObject geometry) {
            if (points.size() <= Limits.USERS) {
                points.addAll(geometry.points);
            }
            if (shape.matches("|(Multi)?Point")) {
                shape = geometry.type.isEmpty() ? "geometry without a type" : geometry.type;
            }
            malformed |= geometry.malformed;
        }
    }

    private GeoJsonRows(EncodedText text, List<String> keys) throws IOException {
        this.text = text;
        hasGeometry = !text.head().stripLeading().startsWith("[");
        this.keys = keys;
    }

    /** Whether the first two columns are the position. */
    public boolean hasGeometry() {
        return hasGeometry;
    }

    /** Whether the text is meant as GeoJSON, even if something stands before it. */
    static boolean isCollection(String head) {
        return COLLECTION.matcher(head).find();
    }

    static GeoJsonRows open(EncodedText text) throws IOException {
        try {
            return new GeoJsonRows(text, keys(text));
        } catch (InputException refusal) {
            // The second byte of an East Asian letter may be that of a backslash.
            throw text.guessed() && String.valueOf(refusal.getMessage()).contains("not valid JSON")
                    ? new InputException(
                            refusal.getMessage() + ", or choose the encoding, since the file is not UTF-8", refusal)
                    : refusal;
        }
    }

    private static List<String> keys(EncodedText text) throws IOException {
        Set<String> keys = new LinkedHashSet<>();
        features(text, feature -> {
            keys.addAll(feature.properties.keySet());
            if (keys.size() > Csv.MOST_COLUMNS) {
                throw new InputException(CsvRows.ROW_LIMITS);
            }
        });
        return List.copyOf(keys);
    }

    private static void features(EncodedText text, Consumer<GeoObject> action) throws IOException {
        JsonInput.read(text.source().open(), in -> {
            if (in.peek() == JsonToken.BEGIN_ARRAY) {
                in.each(() -> action.accept(item(in)));
                return new GeoObject();
            }
            GeoObject top = in.peek() == JsonToken.BEGIN_OBJECT ? object(in, action) : new GeoObject();
            if (top.isScenario && top.type.isEmpty()) {
                throw new InputException(
                        "this is a scenario, which needs no import: it can be opened or solved as it is");
            }
            if (!top.hasFeatures && !top.type.matches("Feature|(Multi)?(Point|LineString|Polygon)")) {
                throw FileFormats.refusal(top.type.equals("Topology") ? "a TopoJSON file" : OTHER_JSON, "");
            }
            top.handTo(action);
            return top;
        });
    }

    private static GeoObject item(JsonInput in) throws IOException {
        if (in.peek() != JsonToken.BEGIN_OBJECT) {
            throw FileFormats.refusal(OTHER_JSON, "");
        }
        GeoObject item = new GeoObject();
        properties(in, item);
        return item;
    }

    private static GeoObject object(JsonInput in, Consumer<GeoObject> features) throws IOException {
        GeoObject object = new GeoObject();
        in.object(key -> {
            count(in, object, key);
            if (in.peek() == JsonToken.NULL) {
                in.skip();
                return;
            }
            switch (key) {
                case "type" -> object.type = scalar(in);
                case "id" -> object.id = scalar(in);
                case "crs" -> checkSystem(in);
                case "properties" -> properties(in, object);
                case "coordinates" -> coordinates(in, object);
                case "features", "geometries" -> {
                    object.hasFeatures = true;
                    in.each(() -> object(in, features).handTo(features));
                }
                case "geometry" -> object(in, object::include).handTo(object::include);
                default -> {
                    object.isScenario |= key.equals("users");
                    in.skip();
                }
            }
        });
        if (object.type.matches("(Multi)?(Point|LineString|Polygon)")) {
            object.shape = object.type;
        }
        if (!object.id.isEmpty()) {
            // A feature's own id is often a mere count, so it stands in only for a missing name.
            object.properties.putIfAbsent(object.properties.containsKey("name") ? "feature" : "id", object.id);
        }
        return object;
    }

    private static void count(JsonInput in, GeoObject object, String text) {
        object.length += text.length() + 1;
        if (object.length > Csv.LONGEST_ROW || object.properties.size() > Csv.MOST_COLUMNS) {
            throw in.problem(CsvRows.ROW_LIMITS);
        }
    }

    private static void properties(JsonInput in, GeoObject feature) throws IOException {
        if (in.peek() != JsonToken.BEGIN_OBJECT) {
            in.skip();
            return;
        }
        in.object(key -> {
            if (in.peek() == JsonToken.NUMBER) {
                feature.numeric.add(key);
            }
            String value = scalar(in);
            count(in, feature, key + value);
            feature.properties.put(key.substring(0, Math.min(key.length(), Limits.NAME_LENGTH)), value);
        });
    }

    /** A list or an object is shown as such, so that it is not taken for an empty cell. */
    private static String scalar(JsonInput in) throws IOException {
        JsonToken kind = in.peek();
        return switch (kind) {
            case STRING -> in.text();
            case NUMBER -> in.digits();
            case BOOLEAN -> Boolean.toString(in.flag());
            default -> {
                in.skip();
                yield kind == JsonToken.NULL ? "" : kind == JsonToken.BEGIN_ARRAY ? "[...]" : "{...}";
            }
        };
    }

    /** Keeps no more points than could be imported, since the type that tells a polygon may come after them. */
    private static void coordinates(JsonInput in, GeoObject geometry) throws IOException {
        List<String> point = new ArrayList<>();
        in.each(() -> {
            if (in.peek() == JsonToken.BEGIN_ARRAY) {
                coordinates(in, geometry);
            } else if (point.size() < 2) {
                String number = scalar(in);
                point.add(number.substring(0, Math.min(number.length(), Limits.NAME_LENGTH)));
            } else {
                in.skip();
                // Four numbers may be two with decimal commas.
                point.add("");
                geometry.malformed |= point.size() > 3
                        && !point.get(0).contains(".")
                        && !point.get(1).contains(".");
                point.subList(3, point.size()).clear();
            }
        });
        if (!point.isEmpty() && geometry.points.size() <= Limits.USERS) {
            geometry.points.add(point);
        }
    }

    private static void checkSystem(JsonInput in) throws IOException {
        GeoObject system = new GeoObject();
        in.object(key -> {
            count(in, system, key);
            if (key.equals("properties")) {
                properties(in, system);
            } else {
                in.skip();
            }
        });
        String name = system.properties.getOrDefault("name", "EPSG:" + system.properties.getOrDefault("code", "4326"));
        if (!IN_DEGREES.matcher(name).matches()) {
            throw new InputException("the coordinates are in the system " + Numbers.quote(name)
                    + ", and GeoJSON is read in degrees; export it again in WGS 84 (EPSG:4326)");
        }
    }

    @Override
    public List<String> header() {
        List<String> header = new ArrayList<>(hasGeometry ? List.of("longitude", "latitude") : List.of());
        header.addAll(keys);
        return header;
    }

    @Override
    public String headerPlace() {
        return "the file";
    }

    @Override
    public EncodedText text() {
        return text;
    }

    @Override
    public String description() {
        return (hasGeometry ? "GeoJSON, " : "JSON list, ") + text.encodingName();
    }

    @Override
    public String rowName(long number) {
        return (hasGeometry ? "feature " : "item ") + number;
    }

    @Override
    public void scan(Predicate<InputRow> wantsMore) throws IOException {
        features(text, new Consumer<>() {
            private long number;
            private boolean wanted = true;

            @Override
            public void accept(GeoObject feature) {
                number++;
                String fault = fault(feature);
                List<List<String>> points =
                        feature.points.isEmpty() || !fault.isEmpty() ? List.of(List.of()) : feature.points;
                for (int i = 0; wanted && i < points.size(); i++) {
                    wanted = wantsMore.test(row(number, feature, points.get(i), fault));
                }
            }
        });
    }

    private static String fault(GeoObject feature) {
        if (!feature.shape.matches("|(Multi)?Point")) {
            return "it is a " + Numbers.quote(feature.shape) + ", and only points are read";
        }
        if (feature.malformed) {
            return "its coordinates are not a longitude and a latitude with decimal points";
        }
        return feature.points.size() > Limits.USERS ? "it has more than " + Numbers.count(Limits.USERS, "point") : "";
    }

    private InputRow row(long number, GeoObject feature, List<String> point, String fault) {
        InputRow position = new InputRow(number, point);
        List<String> cells = new ArrayList<>(hasGeometry ? List.of(position.cell(0), position.cell(1)) : List.of());
        Set<Integer> numbers = new HashSet<>();
        for (String key : keys) {
            if (feature.numeric.contains(key)) {
                numbers.add(cells.size());
            }
            cells.add(feature.properties.getOrDefault(key, ""));
        }
        return new InputRow(number, cells, numbers, fault, false);
    }
}
