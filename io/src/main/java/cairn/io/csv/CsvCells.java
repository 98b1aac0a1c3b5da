package cairn.io.csv;

import java.util.regex.Pattern;

/** Keeps users' text from running as a formula when a spreadsheet opens our CSV. */
public final class CsvCells {
  private static final Pattern FORMULA =
      Pattern.compile("[=+\\-@\\t\\r\\n\\uff1d\\uff0b\\uff0d\\uff20]");

  /** Where the semicolon parts cells, a spreadsheet starts a new one there, quoted or not. */
  private static final Pattern AFTER_SEMICOLON =
      Pattern.compile(";(?=[=@]|[+\\-](?![\\d.]+(;|$)))");

  private CsvCells() {}

  /** Puts an apostrophe before text that starts as a formula does. Numbers stay as they are. */
  public static String inert(String text) {
    String cell = AFTER_SEMICOLON.matcher(text).replaceAll(";'");
    return FORMULA.matcher(text).lookingAt() && !CsvTable.NUMBER.matcher(text).matches()
        ? "'" + cell
        : cell;
  }
}
