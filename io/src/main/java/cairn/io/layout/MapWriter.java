package cairn.io.layout;

import cairn.format.file.Checksum;
import cairn.format.file.Directory;
import cairn.format.file.Header;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.BitSet;

/** Streams a map from first byte to last. It never seeks, so any file system will do. */
public final class MapWriter {
  private final OutputStream out;
  private final Header header;
  private final int[] sizes;
  private final BitSet padding;
  private int written;
  private long position;

  MapWriter(OutputStream out, Header header, int[] sizes, BitSet padding) throws IOException {
    this.padding = padding;
    this.out = out;
    this.header = header;
    this.sizes = sizes;
    int perSector = Directory.pagesPerSector(header.sizeBits());
    int sectors = Directory.sectorCount(sizes.length, header.sizeBits());
    position = Directory.position(sectors);
    out.write(header.toBytes());
    long start = position;
    for (int sector = 0; sector < sectors; sector++) {
      int first = sector * perSector;
      int[] part = Arrays.copyOfRange(sizes, first, Math.min(sizes.length, first + perSector));
      out.write(Directory.write(header, sector, start, part));
      for (int size : part) {
        start += size;
      }
    }
  }

  /** Writes the next page, after any padding. */
  public void page(byte[] page) throws IOException {
    if (padding.get(written)) {
      write(new byte[sizes[written] - Checksum.BYTES]);
    }
    write(page);
  }

  private void write(byte[] page) throws IOException {
    byte[] sealed = header.sealed(page, position);
    if (written == sizes.length || sealed.length != sizes[written]) {
      throw new IllegalStateException("page " + written + " is not the one that was planned");
    }

    out.write(sealed);
    position += sealed.length;
    written++;
  }

  /** Fills the last sector, and returns the header that was written. */
  public Header finish() throws IOException {
    if (written != sizes.length) {
      throw new IllegalStateException(written + " of " + sizes.length + " pages were written");
    }
    out.write(new byte[(int) (header.fileBytes() - position)]);
    return header;
  }
}
