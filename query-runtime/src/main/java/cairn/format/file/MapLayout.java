package cairn.format.file;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The plan of a file: its sections and the size of every page, known before a byte is written. */
public final class MapLayout {
  private final List<Section> sections = new ArrayList<>();
  private int[] sizes = new int[0];

  /**
   * Appends sections whose pages take turns: the first page of each kind, then the second of each.
   *
   * @param pageBytes the size of each page in that order, without its checksum
   */
  public void add(List<? extends Section.Kind> kinds, int[] pageBytes) {
    int first = sizes.length;
    int stride = kinds.size();
    sizes = Arrays.copyOf(sizes, Math.addExact(first, pageBytes.length));
    long[] totals = new long[stride];
    for (int i = 0; i < pageBytes.length; i++) {
      sizes[first + i] = pageBytes[i] + Checksum.BYTES;
      totals[i % stride] += sizes[first + i];
    }
    for (int k = 0; k < stride; k++) {
      Section.Kind kind = kinds.get(k);
      int count = pageBytes.length / stride;
      sections.add(
          new Section(kind.sectionName(), kind.required(), first + k, stride, count, totals[k]));
    }
  }

  /** Writes the header and the directory, and returns the writer for the pages. */
  public MapWriter begin(OutputStream out, int version, byte[] buildId) throws IOException {
    int largest = 1;
    long pageBytes = 0;
    for (int size : sizes) {
      largest = Math.max(largest, size);
      pageBytes += size;
    }
    int sizeBits = BitWriter.width(largest);
    long contentBytes =
        Directory.position(Directory.sectorCount(sizes.length, sizeBits)) + pageBytes;
    Header header = new Header(version, buildId, contentBytes, sizes.length, sizeBits, sections);
    return new MapWriter(out, header, sizes);
  }
}
