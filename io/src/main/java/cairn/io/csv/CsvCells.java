package cairn.io.csv;

import java.util.regex.Pattern;

/** Keeps users' text from running as a formula when a spreadsheet opens our CSV. */
public final class CsvCells {
  private static final Pattern FORMULA =
      Pattern.compile("[=+\\-@\\t\\r\\n\\uff1d\\uff0b\\uff0d\\uff20]");

  private CsvCells() {}

  /** Puts an apostrophe before text that starts as a formula does. Numbers stay as they are. */
  public static String inert(String text) {
    return FORMULA.matcher(text).lookingAt() && !CsvTable.NUMBER.matcher(text).matches()
        ? "'" + text
        : text;
  }
}
