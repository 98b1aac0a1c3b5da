package cairn.pipeline.ingest.table;

import cairn.pipeline.files.InputFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.util.LimitInputStream;

/**
 * Finds where rows start in a plain, comma-separated file. A quoted field may hold line ends, so
 * this passes over every byte once, which takes a small share of the time that parsing them does.
 */
final class CsvSplits {
  /**
   * Some whole rows.
   *
   * @param headBytes how much of the start of the file, up to the header's end, is read before them
   * @param start their first byte
   * @param end the byte after their last
   * @param linesPassed between the header and them
   */
  record Split(long headBytes, long start, long end, long linesPassed) implements Serializable {
    static final Split WHOLE = new Split(0, 0, Long.MAX_VALUE, 0);

    InputStream open(InputFile file) throws IOException {
      if (equals(WHOLE)) {
        return file.open();
      }
      FSDataInputStream in = file.openStored();
      byte[] head = in.readNBytes((int) headBytes);
      in.seek(start);
      return new SequenceInputStream(
          new ByteArrayInputStream(head), new LimitInputStream(in, end - start));
    }
  }

  private final List<Split> splits = new ArrayList<>();
  private final long headerLine;
  private final long splitBytes;
  private long line = 1;
  private long headBytes;
  private long headLines;
  private long start;
  private long linesPassed;

  private CsvSplits(long headerLine, long splitBytes) {
    this.headerLine = headerLine;
    this.splitBytes = splitBytes;
  }

  static List<Split> of(InputFile file, long headerLine, long splitBytes) throws IOException {
    CsvSplits found = new CsvSplits(headerLine, splitBytes);
    try (InputStream in = file.openStored()) {
      found.scan(in);
    }
    found.splits.add(new Split(found.headBytes, found.start, file.bytes(), found.linesPassed));
    return found.splits;
  }

  /** A quotation mark opens a field only at its start, and two in a row reopen it. */
  private void scan(InputStream in) throws IOException {
    byte[] buffer = new byte[1 << 16];
    boolean quoted = false;
    boolean mayOpen = true;
    byte last = 0;
    long position = 0;
    for (int count = in.read(buffer); count >= 0; position += count, count = in.read(buffer)) {
      for (int i = 0; i < count; last = buffer[i++]) {
        byte next = buffer[i];
        if (last == '\n' || (last == '\r' && next != '\n')) {
          line++;
          if (!quoted && line > headerLine) {
            rowStarts(position + i);
          }
        }
        boolean closes = quoted && next == '"';
        quoted = next == '"' ? !quoted && mayOpen && line >= headerLine : quoted;
        // The last byte of a byte-order mark may stand before the first field.
        mayOpen =
            closes
                || next == ','
                || next == '\n'
                || next == '\r'
                || (position + i == 2 && next == (byte) 0xbf);
      }
    }
  }

  private void rowStarts(long position) {
    if (headBytes == 0) {
      headBytes = position;
      headLines = line;
      start = position;
    } else if (position - start >= splitBytes) {
      splits.add(new Split(headBytes, start, position, linesPassed));
      start = position;
      linesPassed = line - headLines;
    }
  }
}
