package cairn.format.file;

import static cairn.format.file.MalformedPageException.check;

import java.util.Arrays;

/**
 * Where each page lies. The directory follows the header. Each of its sectors holds the position of
 * one page and the sizes of a fixed number from there on, so finding a page takes one read.
 */
public final class Directory {
  private static final int SIZE_AREA_BITS = 8 * (Sector.BYTES - Long.BYTES - Checksum.BYTES);

  private Directory() {}

  public static int pagesPerSector(int sizeBits) {
    return SIZE_AREA_BITS / sizeBits;
  }

  public static int sectorCount(int pageCount, int sizeBits) {
    return (pageCount + pagesPerSector(sizeBits) - 1) / pagesPerSector(sizeBits);
  }

  /** Returns where a directory sector starts; past the last one, where the pages start. */
  public static long position(int sector) {
    return Header.BYTES + (long) sector * Sector.BYTES;
  }

  /** Encodes the sector whose first page starts at the given position. */
  public static byte[] write(Header header, int sector, long start, int[] sizes) {
    BitWriter out = new BitWriter();
    out.write(start, Long.SIZE);
    for (int size : sizes) {
      out.write(size, header.sizeBits());
    }
    byte[] bytes = Arrays.copyOf(out.toBytes(), Sector.BYTES);
    Checksum.seal(bytes, 0, Sector.BYTES, header.salt(position(sector)));
    return bytes;
  }

  /** Returns where each page of a sector starts, and then where the last one ends. */
  public static long[] read(Header header, int sector, byte[] buffer) {
    int perSector = pagesPerSector(header.sizeBits());
    BitReader in = new BitReader(buffer, 0, Sector.BYTES - Checksum.BYTES);
    long[] starts = new long[Math.min(perSector, header.pageCount() - sector * perSector) + 1];
    starts[0] = in.read(Long.SIZE);
    check(starts[0] >= Header.BYTES && starts[0] < header.contentBytes(), "no page starts there");
    for (int i = 1; i < starts.length; i++) {
      long size = in.read(header.sizeBits());
      starts[i] = starts[i - 1] + size;
      check(size >= Checksum.BYTES && starts[i] <= header.contentBytes(), "no page ends there");
    }
    return starts;
  }
}
