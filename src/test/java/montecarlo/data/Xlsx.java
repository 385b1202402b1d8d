package montecarlo.data;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Small workbooks for tests. */
public final class Xlsx {
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private Xlsx() {}

    /** A workbook with one sheet for each argument, which is the XML of its rows. Style 1 is a date. */
    public static byte[] of(String... sheets) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder list = new StringBuilder();
        StringBuilder relations = new StringBuilder();
        for (int i = 1; i <= sheets.length; i++) {
            list.append("<sheet name='S%d' sheetId='%<d' r:id='r%<d'/>".formatted(i));
            relations.append("<Relationship Id='r%d' Target='worksheets/sheet%<d.xml' Type='%s/worksheet'/>"
                    .formatted(i, RELATIONS));
            parts.put(
                    "xl/worksheets/sheet" + i + ".xml",
                    "<worksheet><sheetData>" + sheets[i - 1] + "</sheetData></worksheet>");
        }
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + type + "sheet.main+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='" + type + "styles+xml'/></Types>");
        parts.put("xl/workbook.xml", "<workbook xmlns:r='" + RELATIONS + "'><sheets>" + list + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
        parts.put("xl/styles.xml", "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>");
        return zip(parts);
    }

    /** One row's XML. Cells that look like numbers are stored as numbers. */
    public static String row(int number, String... cells) {
        return IntStream.range(0, cells.length)
                .mapToObj(i -> (cells[i].matches("[-\\d.E]+")
                                ? "<c r='%c%d'><v>%s</v></c>"
                                : "<c r='%c%d' t='inlineStr'><is><t>%s</t></is></c>")
                        .formatted((char) ('A' + i), number, cells[i]))
                .collect(Collectors.joining("", "<row r='" + number + "'>", "</row>"));
    }

    static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
