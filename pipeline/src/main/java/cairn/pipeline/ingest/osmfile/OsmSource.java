package cairn.pipeline.ingest.osmfile;

import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;

/** A part of a file that one task reads. */
public interface OsmSource extends Serializable {
  /** Reads a few thousand elements at a time. */
  interface Cursor extends Closeable {
    /** Passes on the next elements, and tells whether more follow. */
    boolean advance(Elements sink);
  }

  Cursor open() throws IOException;
}
