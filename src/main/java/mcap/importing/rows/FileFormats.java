package mcap.importing.rows;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import mcap.io.FileTypes;
import mcap.text.InputException;

/** Tells what kind of file something is, and names the kinds that hold no table that can be read. */
public final class FileFormats {
    public static final String WHAT_IS_READ =
            "tables are read from text (CSV, or separated by tabs or spaces), Excel workbooks (.xlsx), GeoJSON points and JSON lists";

    private static final int HEAD_BYTES = 4096;
    private static final String AS_CSV = "save the sheet as .xlsx or CSV";
    private static final String AS_POINTS = "export its points as GeoJSON or CSV";
    private static final String UNPACK = "unpack it first";
    private static final Pattern JSON = Pattern.compile("\\s*+(?:\\{\\s*+[\"}]|\\[\\s*+[\\[{\"\\]])");
    private static final Pattern MARKUP = Pattern.compile("(?s)\\s*+<(?:\\?xml|!|\\w.*(?:</|/>))");
    private static final Pattern GEO_JSON = Pattern.compile("\"(?:features|geometry|coordinates)\"\\s*+:\\s*+[\\[{]");
    /** After any byte-order mark. */
    private static final Pattern LIST = Pattern.compile("[\\s\\x80-\\xff]*+\\[\\s*+\\{");

    private static final Pattern SCENARIO = Pattern.compile("\"(?:version|caps|users)\"\\s*+:");

    /** A kind of file, the pattern that gives it away, and what would make a table of it. */
    private record OtherFormat(Pattern sign, String name, String advice) {
        OtherFormat(String sign, String name, String advice) {
            this(Pattern.compile(sign, Pattern.DOTALL), name, advice);
        }
    }

    // spotless:off
    private static final List<OtherFormat> BY_FIRST_BYTES = List.of(
            new OtherFormat("^\\xd0\\xcf\\x11\\xe0", "an old Excel workbook (.xls), one with a password, or another Office file",
                    AS_CSV + ", without a password"),
            new OtherFormat("^%PDF-", "a PDF document", ""),
            new OtherFormat("^\\{\\\\rtf", "a rich text document", "save it as plain text"),
            new OtherFormat("^(\\x89PNG|\\xff\\xd8\\xff|GIF8[79]a|II\\*\\x00|MM\\x00\\*|RIFF....WEBP)", "a picture", ""),
            new OtherFormat("^(\\x1f\\x8b|BZh\\d1AY|\\xfd7zXZ|7z\\xbc\\xaf|Rar!\\x1a|\\x28\\xb5\\x2f\\xfd|.{257}ustar[\\x00 ])",
                    "a compressed file or an archive", UNPACK),
            new OtherFormat("^SQLite format 3\\x00", "a GeoPackage or another SQLite database", AS_POINTS),
            new OtherFormat("^\\x00\\x00\\x27\\x0a", "a shapefile", AS_POINTS),
            new OtherFormat("^PAR1\\x15", "a Parquet file", "export it as CSV"),
            new OtherFormat("^MATLAB \\d\\.\\d MAT-file", "a MATLAB data file", "save the matrix with writematrix or save -ascii"),
            new OtherFormat("^(\\x89HDF|CDF[\\x01\\x02])", "an HDF5 or NetCDF file", "export the table as CSV"),
            new OtherFormat("^\\x93NUMPY", "a NumPy array", "save it with numpy.savetxt"));
    private static final List<OtherFormat> BY_NAME = List.of(
            new OtherFormat("\\.dbf$", "a dBase table", "export it as CSV"),
            new OtherFormat("\\.pbf$", "OpenStreetMap data", AS_POINTS),
            new OtherFormat("\\.(ya?ml|toml|ini)$", "a YAML, TOML or INI file", ""),
            new OtherFormat("\\.(jsonl|ndjson|geojson[ls])$", "a file of JSON lines", AS_POINTS));
    private static final List<OtherFormat> BY_TAG = List.of(
            new OtherFormat("<kml", "a KML file", AS_POINTS),
            new OtherFormat("<gpx", "a GPX file", AS_POINTS),
            new OtherFormat("<osm", "OpenStreetMap XML", AS_POINTS),
            new OtherFormat("<Workbook|<office:document", "a spreadsheet saved as XML", AS_CSV),
            new OtherFormat("(?i)<(!doctype html|html|table)", "a web page (HTML)", ""),
            new OtherFormat("<", "an XML file", ""));
    private static final List<OtherFormat> BY_ENTRY = List.of(
            new OtherFormat("(?m)^xl/workbook\\.bin$", "a binary Excel workbook (.xlsb)", AS_CSV),
            new OtherFormat("(?m)^content\\.xml$", "an OpenDocument file, such as an .ods spreadsheet", AS_CSV),
            new OtherFormat("(?m)\\.iwa$", "a Numbers spreadsheet or another iWork file", AS_CSV),
            new OtherFormat("(?m)^(word|ppt)/", "a Word or PowerPoint document", ""),
            new OtherFormat("(?m)\\.kml$", "a KMZ file (packed KML)", AS_POINTS),
            new OtherFormat("(?m)\\.shp$", "a packed shapefile", AS_POINTS),
            new OtherFormat("", "a ZIP archive", UNPACK));
    // spotless:on

    private FileFormats() {}

    /** Whether a file that is dropped on the window is meant as a scenario. So is one that cannot be read, to be refused as one. */
    public static boolean isScenario(Path file) {
        String head;
        try {
            head = firstBytes(file).replace("\0", "");
        } catch (IOException unreadable) {
            head = "";
        }
        return head.isEmpty()
                || ((SCENARIO.matcher(head).find() || name(file).endsWith(".json"))
                        && !GEO_JSON.matcher(head).find()
                        && !LIST.matcher(head).lookingAt());
    }

    /** Empty for a pipe, which can be read only once. */
    private static String firstBytes(Path file) throws IOException {
        if (!FileTypes.isFile(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEAD_BYTES), ISO_8859_1);
        }
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }

    static boolean isZip(Path file) throws IOException {
        return firstBytes(file).startsWith("PK\3\4");
    }

    static boolean isJson(String head) {
        return JSON.matcher(head).lookingAt();
    }

    static void refuseBinary(Path file) throws IOException {
        refuse(BY_FIRST_BYTES, firstBytes(file));
        refuse(BY_NAME, name(file));
    }

    static void refuseMarkup(String head) {
        if (MARKUP.matcher(head).lookingAt()) {
            refuse(BY_TAG, head);
        }
    }

    /** Refuses an archive that is no workbook, by the names of its entries. */
    static void refuseArchive(List<String> entries) {
        refuse(BY_ENTRY, String.join("\n", entries));
    }

    private static void refuse(List<OtherFormat> formats, String evidence) {
        for (OtherFormat format : formats) {
            if (format.sign().matcher(evidence).find()) {
                throw refusal(format.name(), format.advice());
            }
        }
    }

    static InputException refusal(String kind, String advice) {
        return new InputException(
                "this is " + kind + ", and " + WHAT_IS_READ + (advice.isEmpty() ? "" : "; " + advice));
    }
}
