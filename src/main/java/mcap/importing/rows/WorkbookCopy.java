package mcap.importing.rows;

import com.fasterxml.aalto.stax.OutputFactoryImpl;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;

/**
 * A workbook in memory, without what the library fails on. The library rewrites the text of a filled-down formula for each
 * cell, and takes a word such as ATAN2 for an address. It also knows no date in ISO form.
 */
final class WorkbookCopy {
    private final byte[] bytes;

    /** A damaged sheet is left out, so that it fails only when it is read. */
    WorkbookCopy(ZipFile zip, Set<String> awkwardSheets, Set<String> damagedSheets)
            throws IOException, XMLStreamException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(packed)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (WorkbookCheck.isXml(entry) && !damagedSheets.contains(entry.getName())) {
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    try (InputStream in = zip.getInputStream(entry)) {
                        if (awkwardSheets.contains(entry.getName())) {
                            copySheet(WorkbookCheck.parser(in), out);
                        } else {
                            in.transferTo(out);
                        }
                    }
                }
            }
        }
        bytes = packed.toByteArray();
    }

    InputStream open() {
        return new ByteArrayInputStream(bytes);
    }

    /** Whether the element that begins here is such a formula or such a date. */
    static boolean isAwkward(XMLStreamReader xml) {
        String type =
                xml.getLocalName().equals("f") ? "shared" : xml.getLocalName().equals("c") ? "d" : "";
        return !type.isEmpty() && type.equals(xml.getAttributeValue(null, "t"));
    }

    /** Such a date becomes text, and such a formula an ordinary one. Only its stored result is ever read. */
    private static void copySheet(XMLStreamReader xml, OutputStream out) throws XMLStreamException {
        XMLStreamWriter copy = new OutputFactoryImpl().createXMLStreamWriter(out, "UTF-8");
        while (xml.hasNext()) {
            xml.next();
            if (xml.isStartElement()) {
                boolean awkward = isAwkward(xml);
                copy.writeStartElement(xml.getLocalName());
                for (int i = 0; i < xml.getAttributeCount(); i++) {
                    String name = xml.getAttributeLocalName(i);
                    if (xml.getAttributeName(i).getPrefix().isEmpty()) {
                        copy.writeAttribute(name, awkward && name.equals("t") ? "str" : xml.getAttributeValue(i));
                    }
                }
                if (awkward && xml.getLocalName().equals("f") && xml.getAttributeValue(null, "ref") == null) {
                    copy.writeCharacters("...");
                }
            } else if (xml.isEndElement()) {
                copy.writeEndElement();
            } else if (xml.isCharacters() || xml.getEventType() == XMLStreamConstants.CDATA) {
                copy.writeCharacters(xml.getText());
            }
        }
        copy.flush();
    }
}
