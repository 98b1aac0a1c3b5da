package cairn.pipeline.ingest.osmfile;

import cairn.io.Limits;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Ends an XML parser's reading of an endless tag or comment, which it would hold whole. */
final class Markup extends FilterInputStream {
  private long sinceEvent;

  Markup(InputStream in) {
    super(in);
  }

  /** Notes that the parser has reported something, and so has let go of it. */
  void passed() {
    sinceEvent = 0;
  }

  boolean isOverlong() {
    return sinceEvent > Limits.MARKUP_BYTES.most;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (isOverlong()) {
      throw new IOException("the markup is too long");
    }
    int count = in.read(into, offset, length);
    sinceEvent += Math.max(0, count);
    return count;
  }
}
