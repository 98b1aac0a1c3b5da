package cairn.format.file;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * A row of the header's table. Sections may be interleaved, so that the pages of one cell share
 * sectors.
 *
 * @param name at most twelve ASCII characters
 * @param required whether a reader that does not know the name must refuse the map
 * @param firstPage the number, in the whole file, of the section's first page
 * @param stride how many pages of the file lie from one of its pages to the next
 * @param pageCount how many pages it has
 * @param bytes their total size, checksums included
 */
public record Section(
    String name, boolean required, int firstPage, int stride, int pageCount, long bytes) {
  /** What a format version calls a section. */
  public interface Kind {
    String sectionName();

    /** Tells whether a reader that does not know this kind must refuse the map. */
    boolean required();
  }

  private static final int NAME_BYTES = 12;

  /** Returns the number, in the whole file, of one of the section's pages. */
  public int page(int index) {
    return firstPage + index * stride;
  }

  /** Returns which of the section's pages a page of the file is, or -1. */
  public int indexOf(int page) {
    int index = (page - firstPage) / stride;
    return page >= firstPage && index < pageCount && page(index) == page ? index : -1;
  }

  void write(ByteBuffer out) {
    out.put(Arrays.copyOf(name.getBytes(StandardCharsets.US_ASCII), NAME_BYTES));
    out.putShort((short) (required ? 1 : 0)).putShort((short) stride);
    out.putInt(firstPage).putInt(pageCount).putLong(bytes);
  }

  static Section read(ByteBuffer in) {
    byte[] padded = new byte[NAME_BYTES];
    in.get(padded);
    String name = new String(padded, StandardCharsets.US_ASCII).trim();
    boolean required = (in.getShort() & 1) != 0;
    int stride = in.getShort();
    return new Section(name, required, in.getInt(), stride, in.getInt(), in.getLong());
  }

  boolean fits(int filePages) {
    long last = firstPage + (pageCount - 1L) * stride;
    return firstPage >= 0 && stride > 0 && pageCount >= 0 && last < filePages;
  }
}
