package org.meancontour.files.format.table;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import org.meancontour.files.format.Format;
import org.meancontour.jobs.report.Table;

/** RFC 4180 in UTF-8. Excel needs a byte-order mark to read accents, so those get one. */
public final class CsvFormat implements Format.TableWriter {
    @Override
    public List<String> extensions() {
        return Collections.singletonList("csv");
    }

    @Override
    public void write(Table table, OutputStream out) throws IOException {
        boolean ascii =
                table.rows.stream().flatMap(List::stream).allMatch(StandardCharsets.US_ASCII.newEncoder()::canEncode);
        Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        writer.write((ascii ? "" : "\uFEFF") + String.join(",", table.columns) + "\r\n");
        for (List<String> row : table.rows) {
            StringJoiner line = new StringJoiner(",", "", "\r\n");
            for (int i = 0; i < row.size(); i++) {
                line.add(table.isNumeric(i) ? row.get(i) : quoted(row.get(i)));
            }
            writer.write(line.toString());
        }
        writer.flush();
    }

    /** An apostrophe keeps a spreadsheet from running a name as a formula. */
    private static String quoted(String text) {
        String inert = !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
        return inert.chars().anyMatch(c -> ",;\"\r\n\t".indexOf(c) >= 0)
                ? '"' + inert.replace("\"", "\"\"") + '"'
                : inert;
    }
}
