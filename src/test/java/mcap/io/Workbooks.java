package mcap.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Small Excel workbooks, written part by part so that a test can damage any part. */
public final class Workbooks {
    public static final String FIRST_SHEET = "xl/worksheets/sheet1.xml";
    public static final String TEXTS = "xl/sharedStrings.xml";

    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private Workbooks() {}

    /**
     * The parts for sheets given as a name and rows in turn. A slash parts rows and a bar cells. A cell is a number, or
     * XML if it begins with a bracket, or else text; an apostrophe makes text of a number. Style 1 is a date.
     */
    public static Map<String, String> parts(String... namesAndRows) {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder sheets = new StringBuilder();
        StringBuilder relations = new StringBuilder();
        Map<String, Integer> texts = new LinkedHashMap<>();
        for (int n = 1; n <= namesAndRows.length / 2; n++) {
            sheets.append("<sheet name='" + namesAndRows[2 * n - 2] + "' sheetId='" + n + "' r:id='s" + n + "'/>");
            relations.append("<Relationship Id='s" + n + "' Target='worksheets/sheet" + n + ".xml'/>");
            parts.put("xl/worksheets/sheet" + n + ".xml", sheet(namesAndRows[2 * n - 1], texts));
        }
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/" + TEXTS + "' ContentType='" + TYPE + "sharedStrings+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='" + TYPE + "styles+xml'/></Types>");
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
                        + sheets + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
        parts.put("xl/styles.xml", "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='16'/></cellXfs></styleSheet>");
        parts.put(TEXTS, "<sst><si><t>" + String.join("</t></si><si><t>", texts.keySet()) + "</t></si></sst>");
        return parts;
    }

    private static String sheet(String rows, Map<String, Integer> texts) {
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        int number = 0;
        for (String row : rows.split("(?<!<)/(?!>)")) {
            xml.append("<row r='" + ++number + "'>");
            char column = 'A';
            for (String cell : row.split("\\|")) {
                String start = "<c r='" + column++ + number + "'";
                if (cell.startsWith("<")) {
                    xml.append(start + cell.substring(2));
                } else if (cell.matches("-?[\\d.E]+")) {
                    xml.append(start + "><v>" + cell + "</v></c>");
                } else if (!cell.isEmpty()) {
                    xml.append(start + " t='s'><v>" + texts.computeIfAbsent(cell.replace("'", ""), text -> texts.size())
                            + "</v></c>");
                }
            }
            xml.append("</row>");
        }
        return xml + "</sheetData></worksheet>";
    }

    public static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTime(1_000_000_000_000L);
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    /** A workbook with one part changed. */
    public static byte[] with(String part, String content) {
        Map<String, String> parts = parts("Sheet1", "x|y/1|2");
        parts.put(part, content);
        return zip(parts);
    }
}
