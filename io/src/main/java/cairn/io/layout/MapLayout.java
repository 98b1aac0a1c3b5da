package cairn.io.layout;

import cairn.format.file.Checksum;
import cairn.format.file.Directory;
import cairn.format.file.Header;
import cairn.format.file.Section;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The plan of a file: its sections and the size of every page, known before a byte is written. */
public final class MapLayout {
  /** Flash is read in blocks of this size. */
  public static final int BLOCK_BYTES = 4096;

  /** Sections whose pages are interleaved. The first of them is padding, unless none is allowed. */
  private record Run(
      List<? extends Section.Kind> kinds, int firstPage, int endPage, int mostPadding) {}

  private final List<Run> runs = new ArrayList<>();
  private final BitSet padding = new BitSet();
  private int[] sizes = new int[0];

  /**
   * Appends sections whose pages are interleaved: the first page of each kind, then the second of
   * each.
   *
   * @param pageBytes the size of each page in that order, without its checksum, and without the
   *     padding's
   * @param mostPadding unless it is zero, the first kind is padding: up to so many zeros move a
   *     group of pages to the start of a block, if it then touches one block fewer
   */
  public void add(List<? extends Section.Kind> kinds, int[] pageBytes, int mostPadding) {
    int first = sizes.length;
    int count = pageBytes.length + (mostPadding == 0 ? 0 : pageBytes.length / (kinds.size() - 1));
    sizes = Arrays.copyOf(sizes, Math.addExact(first, count));
    for (int i = 0, next = 0; i < count; i++) {
      padding.set(first + i, mostPadding > 0 && i % kinds.size() == 0);
      sizes[first + i] = Checksum.BYTES + (padding.get(first + i) ? 0 : pageBytes[next++]);
    }
    runs.add(new Run(kinds, first, sizes.length, mostPadding));
  }

  /** Writes the header and the directory, and returns the writer for the pages. */
  public MapWriter begin(OutputStream out, int version, byte[] buildId) throws IOException {
    int mostPadding = runs.stream().mapToInt(Run::mostPadding).max().orElse(0) + Checksum.BYTES;
    int largest = Math.max(mostPadding, Arrays.stream(sizes).max().orElse(1));
    int sizeBits = Integer.SIZE - Integer.numberOfLeadingZeros(largest);
    long end = Directory.position(Directory.sectorCount(sizes.length, sizeBits));
    List<Section> sections = new ArrayList<>();
    for (Run run : runs) {
      int stride = run.kinds.size();
      long[] totals = new long[stride];
      for (int page = run.firstPage; page < run.endPage; page++) {
        if (padding.get(page)) {
          int group = Arrays.stream(sizes, page + 1, page + stride).sum();
          int gap = (int) (BLOCK_BYTES - (end + sizes[page]) % BLOCK_BYTES);
          sizes[page] += gap <= Math.min(run.mostPadding, (group - 1) % BLOCK_BYTES) ? gap : 0;
        }
        totals[(page - run.firstPage) % stride] += sizes[page];
        end += sizes[page];
      }
      for (int k = 0; k < stride; k++) {
        Section.Kind kind = run.kinds.get(k);
        int count = (run.endPage - run.firstPage) / stride;
        sections.add(
            new Section(
                kind.sectionName(), kind.required(), run.firstPage + k, stride, count, totals[k]));
      }
    }
    return new MapWriter(
        out, new Header(version, buildId, end, sizes.length, sizeBits, sections), sizes, padding);
  }
}
