package cairn.io.csv;

import cairn.io.BadInputException;
import cairn.io.Limits;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table of text, read a row at a time. The encoding and the separator are found from the file.
 * The header is the first row, among the opening ones, that has the columns which the caller needs;
 * titles above it, and empty rows anywhere, are passed over.
 */
public final class CsvTable implements Closeable {
  private static final int SAMPLE_CHARS = 1 << 16;
  private static final int MOST_TITLE_ROWS = 20;
  static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d{1,40}([.,]\\d{0,40})?|[.,]\\d{1,40})([eE][+-]?\\d{1,2})?");
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

  /**
   * A row below the header.
   *
   * @param line where it starts in the file, from one
   * @param fields as many as the header has, without blanks around them
   */
  public record Row(long line, List<String> fields) implements Serializable {}

  private record HeaderRow(char separator, long line, List<String> names) {}

  private final String name;
  private final HeaderRow header;
  private final CsvReader<CsvRecord> reader;
  private final Iterator<CsvRecord> records;
  private final EndMarked content;
  private boolean lastWasShort;
  private long line;
  private long nextLine;
  private char decimalMark;
  private long linesPassed;

  /**
   * Opens a table, and finds its header.
   *
   * @param name the file, for messages
   * @param charset its encoding, unless it shows another
   * @param isHeader tells a header by its names, as {@link #normal} gives them
   * @param needed those names in words, for the message if no row has them
   */
  public CsvTable(
      String name, InputStream in, Charset charset, Predicate<List<String>> isHeader, String needed)
      throws IOException {
    this.name = name;
    BufferedReader text = TextDecoding.open(in, charset);
    text.mark(SAMPLE_CHARS);
    StringBuilder sample = new StringBuilder();
    for (int c; sample.length() < SAMPLE_CHARS && (c = text.read()) >= 0; ) {
      sample.append((char) c);
    }
    text.reset();
    header = findHeader(sample.toString(), isHeader, needed);
    for (nextLine = 1; nextLine < header.line(); nextLine++) {
      text.readLine();
    }
    content = new EndMarked(text);
    reader =
        reader(header.separator())
            .acceptCharsAfterQuotes(false)
            .skipEmptyLines(false)
            .ofCsvRecord(content);
    records = reader.iterator();
  }

  /** Returns a column's name without the differences that mean nothing: case, blanks and dashes. */
  public static String normal(String column) {
    return strip(column).toLowerCase(Locale.ROOT).replaceAll("[\\s-]+", "_");
  }

  /** Counts so many lines of the file as left out after the header, for a reader of a part. */
  public CsvTable passingOver(long lines) {
    linesPassed = lines;
    return this;
  }

  public long headerLine() {
    return header.line();
  }

  public char separator() {
    return header.separator();
  }

  public List<String> columns() {
    return header.names();
  }

  /** Returns the place of a column, by its normal name, or -1. Refuses a name that stands twice. */
  public int column(String normalName) {
    int place = columns().indexOf(normalName);
    if (place != columns().lastIndexOf(normalName)) {
      throw fault(header.line(), "two columns are named '" + normalName + "'; rename one");
    }
    return place;
  }

  /**
   * Returns a field, unless it has bytes that could not be decoded. Fields that nobody asks for
   * may.
   */
  public String text(Row row, int place, String remedy) {
    String field = row.fields().get(place);
    if (field.indexOf(TextDecoding.UNKNOWN) >= 0) {
      throw fault(
          row.line(),
          "'%s' is %s, in some other encoding, such as a legacy code page; %s"
              .formatted(columns().get(place), BadInputException.quote(field), remedy));
    }
    return field;
  }

  /**
   * Reads a field as a number. Where commas do not part the fields, one may be the decimal mark;
   * but a table keeps to one mark, so that 1.234 cannot pass for a thousand among decimal commas.
   */
  public BigDecimal number(long at, String column, String field) {
    String text = field.replace('\u2212', '-');
    char mark = text.contains(",") ? ',' : text.contains(".") ? '.' : decimalMark;
    if (!NUMBER.matcher(text).matches() || (mark == ',' && header.separator() == ',')) {
      throw fault(
          at,
          "'"
              + column
              + "' must be a plain number like 1234.5, but is "
              + BadInputException.quote(field));
    }
    if (decimalMark != 0 && mark != decimalMark) {
      throw fault(
          at,
          "'%s' is %s, but other numbers have '%c' as their decimal mark; save the file without thousands marks"
              .formatted(column, BadInputException.quote(field), decimalMark));
    }
    decimalMark = mark;
    return new BigDecimal(text.replace(',', '.'));
  }

  /** Returns the next row, or null at the end. */
  public @Nullable Row next() throws IOException {
    try {
      while (records.hasNext()) {
        CsvRecord record = records.next();
        content.rowEnded();
        if (record.getField(0).equals(EndMarked.MARK)) {
          if (lastWasShort && !content.lineEnded()) {
            throw fault(
                line, "the last row is short and has no line end; the file may be cut short");
          }
          return null;
        }
        line = header.line() - 1 + linesPassed + record.getStartingLineNumber();
        nextLine = line + 1 + record.getFields().stream().mapToLong(CsvTable::lineEnds).sum();
        lastWasShort = record.getFieldCount() < columns().size() && !record.getField(0).isBlank();
        if (record.getField(record.getFieldCount() - 1).endsWith(EndMarked.MARK)) {
          throw fault(line, "a quotation mark is never closed; the file may be cut short");
        }
        List<String> fields = record.getFields().stream().map(CsvTable::strip).toList();
        if (record.getStartingLineNumber() > 1 && !fields.stream().allMatch(String::isEmpty)) {
          return new Row(line, fitted(fields));
        }
      }
      return null;
    } catch (UncheckedIOException e) {
      if (content.isOverlong()) {
        throw fault(
            nextLine,
            Limits.ROW_CHARACTERS.passedBy("this row") + "; a quotation mark may be left open");
      }
      throw e.getCause();
    } catch (CsvParseException e) {
      if (String.valueOf(e.getCause()).contains("fields")) {
        throw fault(nextLine, "this row has more than 16,384 fields, which is the limit");
      }
      throw fault(
          nextLine, "a quoted field does not end at a separator; look for a stray quotation mark");
    }
  }

  public BadInputException fault(long at, String message) {
    return new BadInputException(name + ", line " + at + ": " + message);
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  /** Spreadsheets add and drop empty fields at the end of a row. Any other excess is a fault. */
  private List<String> fitted(List<String> fields) {
    int width = columns().size();
    if (fields.size() == width) {
      return fields;
    }
    if (fields.stream().skip(width).anyMatch(field -> !field.isEmpty())) {
      throw fault(
          line,
          "the row has %d fields and the header %d; put quotes around a value with a '%c' in it"
              .formatted(fields.size(), width, header.separator()));
    }
    return Stream.concat(fields.stream(), Stream.generate(() -> "")).limit(width).toList();
  }

  private HeaderRow findHeader(String sample, Predicate<List<String>> isHeader, String needed) {
    for (char separator : SEPARATORS) {
      Optional<HeaderRow> found =
          reader(separator).ofCsvRecord(sample).stream()
              .limit(MOST_TITLE_ROWS)
              .map(row -> new HeaderRow(separator, row.getStartingLineNumber(), names(row)))
              .filter(candidate -> isHeader.test(candidate.names()))
              .findFirst();
      if (found.isPresent()) {
        return found.get();
      }
    }
    if (sample.indexOf(0) >= 0) {
      throw fault(1, "this is not text; unpack it if it is compressed, or save it as CSV");
    }
    String first = sample.strip().lines().findFirst().orElse("");
    throw fault(
        1, "expected a header with " + needed + ", found " + BadInputException.quote(first));
  }

  private static List<String> names(CsvRecord row) {
    List<String> names = new ArrayList<>(row.getFields().stream().map(CsvTable::normal).toList());
    while (!names.isEmpty() && names.get(names.size() - 1).isEmpty()) {
      names.remove(names.size() - 1);
    }
    return names;
  }

  private static CsvReader.CsvReaderBuilder reader(char separator) {
    return CsvReader.builder().fieldSeparator(separator).ignoreDifferentFieldCount(true);
  }

  private static long lineEnds(String field) {
    return field.indexOf('\n') < 0 ? 0 : field.chars().filter(c -> c == '\n').count();
  }

  private static String strip(String field) {
    return field.replace('\u00a0', ' ').strip();
  }
}
