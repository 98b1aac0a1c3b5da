package cairn.pipeline.ingest.dimacs;

import cairn.io.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** Lines of blank-separated fields, read without making a string of each. */
final class Lines implements Closeable {
  /** No line that matters is this long. The rest of a longer one is skipped. */
  static final int MAX_LINE_BYTES = 4096;

  private static final int MAX_FIELDS = 8;
  private static final int MAX_DIGITS = 18;

  /** What {@link #number} returns for a field that is not a whole number of a sane size. */
  static final long NOT_A_NUMBER = Long.MIN_VALUE;

  private final InputStream in;
  private final byte lineEnd;
  private final long stopAfter;
  private final byte[] buffer = new byte[1 << 16];
  private int position;
  private int limit;
  private long consumed;

  private final byte[] line = new byte[MAX_LINE_BYTES];
  private int lineLength;
  private final int[] fieldStart = new int[MAX_FIELDS];
  private final int[] fieldEnd = new int[MAX_FIELDS];
  private int fieldCount;
  private long count;
  private boolean ended;

  /** Reads the lines that start within the first {@code stopAfter} bytes. */
  Lines(InputStream in, byte lineEnd, long stopAfter) {
    this.in = in;
    this.lineEnd = lineEnd;
    this.stopAfter = stopAfter;
  }

  void skipPartial() throws IOException {
    readLine();
  }

  /** Moves to the next line that is neither blank nor a comment. */
  boolean next() throws IOException {
    while (consumed < stopAfter && readLine()) {
      count++;
      split();
      if (fieldCount > 0 && !isComment()) {
        return true;
      }
    }
    return false;
  }

  /** Returns how many lines have been read, blank ones and comments included. */
  long count() {
    return count;
  }

  /** Tells whether the line stops at the end of the file, with no line end. */
  boolean unterminated() {
    return !ended;
  }

  /** Tells whether the line is the given letter and so many more fields. */
  boolean is(char letter, int more) {
    return fieldCount == more + 1
        && lineLength < MAX_LINE_BYTES
        && fieldEnd[0] - fieldStart[0] == 1
        && line[fieldStart[0]] == letter;
  }

  String field(int i) {
    return new String(line, fieldStart[i], fieldEnd[i] - fieldStart[i], StandardCharsets.UTF_8);
  }

  long number(int i) {
    int at = fieldStart[i];
    boolean negative = line[at] == '-';
    if (negative || line[at] == '+') {
      at++;
    }
    if (at == fieldEnd[i] || fieldEnd[i] - at > MAX_DIGITS) {
      return NOT_A_NUMBER;
    }
    long value = 0;
    for (; at < fieldEnd[i]; at++) {
      if (line[at] < '0' || line[at] > '9') {
        return NOT_A_NUMBER;
      }
      value = 10 * value + (line[at] - '0');
    }
    return negative ? -value : value;
  }

  /** Returns the line for a message. */
  String quoted() {
    return BadInputException.quote(new String(line, 0, lineLength, StandardCharsets.UTF_8).strip());
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private boolean isComment() {
    return line[fieldStart[0]] == 'c';
  }

  private boolean readLine() throws IOException {
    long before = consumed;
    lineLength = 0;
    ended = false;
    while (!ended && (position < limit || refill())) {
      int start = position;
      while (position < limit && buffer[position] != lineEnd) {
        position++;
      }
      int kept = Math.min(position - start, MAX_LINE_BYTES - lineLength);
      System.arraycopy(buffer, start, line, lineLength, kept);
      lineLength += kept;
      ended = position < limit;
      position += ended ? 1 : 0;
      consumed += position - start;
    }
    return consumed > before;
  }

  private boolean refill() throws IOException {
    position = 0;
    limit = Math.max(0, in.read(buffer));
    return limit > 0;
  }

  private void split() {
    fieldCount = 0;
    for (int at = 0; at < lineLength && fieldCount < MAX_FIELDS; at++) {
      if (!isBlank(line[at])) {
        fieldStart[fieldCount] = at;
        while (at < lineLength && !isBlank(line[at])) {
          at++;
        }
        fieldEnd[fieldCount++] = at;
      }
    }
  }

  private static boolean isBlank(byte b) {
    return b == ' ' || b == '\t' || b == '\r';
  }
}
