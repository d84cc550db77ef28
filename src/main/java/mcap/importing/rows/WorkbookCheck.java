package mcap.importing.rows;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import mcap.text.InputException;
import mcap.text.Numbers;

/** Streams through a workbook before the library reads it, because the library sets no limit to what it holds in memory. */
final class WorkbookCheck {
    private static final long MOST_UNPACKED_BYTES = 500_000_000;
    private static final long MOST_TEXT_BYTES = 50_000_000;
    private static final int MOST_TEXTS = 1_000_000;
    private static final int MOST_ROW_BYTES = 4_000_000;
    private static final int MOST_PARTS = 10_000;
    private static final int MOST_DEPTH = 100;
    private static final Pattern ADDRESS = Pattern.compile("\\$?[A-Za-z]{1,3}\\$?\\d{1,7}");

    private long sinceLastElement;
    private long texts;
    private final Map<String, Long> highestTextUsed = new HashMap<>();
    private final Set<String> awkwardSheets = new HashSet<>();
    private final Set<String> damagedSheets = new HashSet<>();
    private boolean hasStyles;
    private boolean uncalculated;

    /**
     * @param styled whether the cells have formats
     * @param uncalculated whether a program that does not calculate wrote it, and may have stored 0 for each formula
     * @param copy what the library is to read in place of the file
     */
    record WorkbookTraits(boolean styled, boolean uncalculated, Optional<WorkbookCopy> copy) {}

    private WorkbookCheck() {}

    /** Refuses what is no workbook or is past a limit. */
    static WorkbookTraits check(Path file) throws IOException, XMLStreamException {
        WorkbookCheck check = new WorkbookCheck();
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            List<? extends ZipEntry> entries =
                    zip.stream().limit(MOST_PARTS + 1).toList();
            List<String> names = entries.stream()
                    .map(entry -> entry.getName().toLowerCase(Locale.ROOT))
                    .toList();
            if (names.stream().noneMatch(name -> name.matches("xl/workbook\\d*\\.xml"))) {
                FileFormats.refuseArchive(names);
            }
            limit(entries.size() <= MOST_PARTS, "have at most " + Numbers.count(MOST_PARTS, "part"));
            limit(
                    entries.stream().mapToDouble(ZipEntry::getSize).sum() <= MOST_UNPACKED_BYTES,
                    "unpack to at most " + megabytes(MOST_UNPACKED_BYTES));
            for (ZipEntry entry : entries) {
                try (InputStream in = check.counted(zip.getInputStream(entry), entry.getSize())) {
                    check.part(entry, in);
                }
            }
            check.highestTextUsed.forEach((sheet, text) -> {
                if (text >= check.texts) {
                    check.damagedSheets.add(sheet);
                }
            });
            boolean asItIs = check.awkwardSheets.isEmpty() && check.damagedSheets.isEmpty();
            return new WorkbookTraits(
                    check.hasStyles,
                    check.uncalculated,
                    asItIs
                            ? Optional.empty()
                            : Optional.of(new WorkbookCopy(zip, check.awkwardSheets, check.damagedSheets)));
        }
    }

    private void part(ZipEntry entry, InputStream in) throws IOException, XMLStreamException {
        sinceLastElement = 0;
        if (isXml(entry)) {
            try {
                xml(in, entry);
            } catch (XMLStreamException | NumberFormatException damage) {
                if (!entry.getName().matches("(?i)xl/worksheets/[^/]+")) {
                    throw damage;
                }
                damagedSheets.add(entry.getName());
            }
            return;
        }
        for (byte[] buffer = new byte[1 << 16]; in.read(buffer) >= 0; ) {
            sinceLastElement = 0;
        }
    }

    static boolean isXml(ZipEntry entry) {
        return entry.getName().matches("(?i).*\\.(xml|rels)");
    }

    static XMLStreamReader parser(InputStream in) throws XMLStreamException {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return factory.createXMLStreamReader(in);
    }

    private void xml(InputStream in, ZipEntry entry) throws XMLStreamException {
        XMLStreamReader xml = parser(in);
        int depth = 0;
        int rowDepth = Integer.MAX_VALUE;
        boolean sharedText = false;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.DTD) {
                throw new InputException(
                        "the workbook's XML declares a document type or entities, which no spreadsheet writes and which are not read");
            } else if (event == XMLStreamConstants.END_ELEMENT && depth-- == rowDepth) {
                rowDepth = Integer.MAX_VALUE;
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                String name = xml.getLocalName();
                if (++depth > MOST_DEPTH) {
                    throw new XMLStreamException("nested too deeply");
                }
                if (depth < rowDepth) {
                    sinceLastElement = 0;
                    rowDepth = name.equals("row") || name.equals("si") ? depth : rowDepth;
                }
                if (WorkbookCopy.isAwkward(xml)) {
                    awkwardSheets.add(entry.getName());
                }
                hasStyles |= name.equals("styleSheet");
                uncalculated |= name.equals("calcPr")
                        && String.valueOf(xml.getAttributeValue(null, "fullCalcOnLoad"))
                                .matches("1|true");
                if (name.equals("si") && (++texts > MOST_TEXTS || entry.getSize() > MOST_TEXT_BYTES)) {
                    limit(
                            false,
                            "hold at most " + Numbers.count(MOST_TEXTS, "different text") + ", of "
                                    + megabytes(MOST_TEXT_BYTES) + " in all");
                } else if (name.equals("c") && depth > rowDepth) {
                    String address = xml.getAttributeValue(null, "r");
                    if (address != null && !ADDRESS.matcher(address).matches()) {
                        throw new XMLStreamException("a cell is outside the sheet");
                    }
                    sharedText = "s".equals(xml.getAttributeValue(null, "t"));
                } else if (name.equals("v") && depth > rowDepth && sharedText) {
                    String index = xml.getElementText();
                    highestTextUsed.merge(entry.getName(), index.isEmpty() ? -1 : Long.parseLong(index), Math::max);
                    depth--;
                }
            }
        }
    }

    /** An archive may lie about its sizes, so the bytes are counted as they come. */
    private InputStream counted(InputStream entry, long declared) {
        return new FilterInputStream(entry) {
            private long total;

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                total += count;
                sinceLastElement += count;
                limit(total <= declared, "not unpack to more than it declares");
                limit(
                        sinceLastElement <= MOST_ROW_BYTES,
                        "have at most " + megabytes(MOST_ROW_BYTES) + " in one row or cell");
                return count;
            }
        };
    }

    private static String megabytes(long bytes) {
        return bytes / 1_000_000 + " MB";
    }

    private static void limit(boolean kept, String rule) {
        if (!kept) {
            throw new InputException("a workbook may " + rule + "; save the sheet as CSV");
        }
    }
}
