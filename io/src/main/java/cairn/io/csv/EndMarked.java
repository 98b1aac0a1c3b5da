package cairn.io.csv;

import cairn.io.Limits;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;

/**
 * A text with one more line at its end. If that turns up inside a field, a quotation mark was never
 * closed, and has swallowed the rows after it.
 */
final class EndMarked extends Reader {
  static final String MARK = "\ufffe";

  private final Reader text;
  private final Reader end = new StringReader("\n" + MARK);

  private boolean lineEnded;
  private long sinceRow;

  EndMarked(Reader text) {
    this.text = text;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    if (isOverlong()) {
      throw new IOException("the row is too long");
    }
    int count = text.read(into, offset, length);
    if (count > 0) {
      sinceRow += count;
      lineEnded = into[offset + count - 1] == '\n' || into[offset + count - 1] == '\r';
    }
    return count >= 0 ? count : end.read(into, offset, length);
  }

  /** Notes that the parser has let go of a row. */
  void rowEnded() {
    sinceRow = 0;
  }

  boolean isOverlong() {
    return sinceRow > Limits.ROW_CHARACTERS.most;
  }

  /** Tells whether the text so far ends with a line end of its own. */
  boolean lineEnded() {
    return lineEnded;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
