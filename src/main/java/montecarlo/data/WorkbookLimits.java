package montecarlo.data;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import montecarlo.base.Refusal;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Looks through a workbook, in constant memory, for what would make reading it take too much time or memory. */
final class WorkbookLimits {
    private static final long MAX_UNPACKED = 80L << 20;
    private static final int MAX_PARTS = 1_000;
    private static final int MAX_ELEMENTS = 4_000_000;
    // The next two are Excel's own limits.
    private static final int MAX_COLUMNS = 16_384;
    private static final int MAX_CELL_LENGTH = 32_767;
    private static final Pattern ADDRESS = Pattern.compile("[A-Z]{1,3}\\d{1,7}");

    private final XMLInputFactory xml = XMLInputFactory.newFactory();
    private long bytesLeft = MAX_UNPACKED;
    private int elements;

    private WorkbookLimits() {
        xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    }

    static void check(byte[] file) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                .get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            if (parts.stream().noneMatch(part -> part.getName().matches("(?i).*workbook\\d*\\.xml"))) {
                throw Refusal.of(
                        "This file is a zip archive or a document of another kind (such as ods, Numbers or Word), not an xlsx workbook."
                                + TableFiles.SAVE_AS);
            }
            require(parts.size() <= MAX_PARTS);
            WorkbookLimits limits = new WorkbookLimits();
            for (ZipArchiveEntry part : parts) {
                try (InputStream in = zip.getInputStream(part)) {
                    limits.measure(in);
                }
            }
            for (ZipArchiveEntry part : parts) {
                try (InputStream in = zip.getInputStream(part)) {
                    limits.scan(in);
                } catch (XMLStreamException notXml) {
                    // A picture, say. If the reader needs this part, it will stop at the same place.
                }
            }
        }
    }

    /** The sizes that a zip file states may be false, so the bytes are counted. */
    private void measure(InputStream part) throws IOException {
        byte[] buffer = new byte[1 << 14];
        for (int read = 0; read >= 0; read = part.read(buffer)) {
            bytesLeft -= read;
            require(bytesLeft >= 0);
        }
    }

    private void scan(InputStream part) throws XMLStreamException {
        XMLStreamReader reader = xml.createXMLStreamReader(part);
        boolean hasRows = false;
        int cellsInRow = 0;
        int length = 0;
        while (reader.hasNext()) {
            reader.next();
            if (reader.isStartElement()) {
                hasRows |= reader.getLocalName().equals("row");
                boolean cell = hasRows && reader.getLocalName().equals("c");
                String address = cell ? reader.getAttributeValue(null, "r") : null;
                cellsInRow = reader.getLocalName().equals("row") ? 0 : cellsInRow + (cell ? 1 : 0);
                length = 0;
                require(++elements <= MAX_ELEMENTS
                        && (address == null || ADDRESS.matcher(address).matches()));
                require(cellsInRow <= MAX_COLUMNS);
            } else if (reader.hasText()) {
                length += reader.getText().length();
                require(length <= MAX_CELL_LENGTH);
            }
        }
    }

    private static void require(boolean withinLimits) {
        if (!withinLimits) {
            throw Refusal.of(
                    "This workbook is too large once unpacked. Copy the columns that are needed to a new one, or save them as CSV.");
        }
    }
}
