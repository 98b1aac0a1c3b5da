package cairn.format.pages;

import static cairn.format.file.MalformedPageException.check;
import static cairn.format.file.PageReader.below;

import cairn.format.file.Numbers;
import cairn.format.file.PageReader;
import cairn.format.file.PageWriter;
import cairn.map.LandmarkDistances;
import cairn.map.graph.Distance;

/**
 * The landmark distances of one cell's border vertices. Landmarks are border vertices themselves,
 * so a path between a landmark and any other vertex of the cell passes one of these, and its length
 * follows exactly from the cell's own arcs.
 *
 * @param island the weak component that the cell lies in, or {@link LandmarkDistances#NO_ISLAND}
 * @param borderCount how many of the cell's vertices have an arc to or from another cell
 * @param distances for each landmark, and for each border vertex {@code v}, the distance from the
 *     landmark at {@code 2 * v} and to it at {@code 2 * v + 1}; no landmarks outside an island
 */
public record LandmarkPage(int island, int borderCount, long[][] distances) {
  /** Returns the distances as lengths: weights, shifted up by so many bits. */
  public LandmarkDistances decoded(int cell, int shift) {
    for (int landmark = 0; shift > 0 && landmark < distances.length; landmark++) {
      long[] own = distances[landmark];
      for (int i = 0; i < own.length; i++) {
        check(
            own[i] == Distance.UNREACHABLE || own[i] < Distance.LIMIT >> shift,
            "a landmark distance is out of range");
        own[i] = own[i] == Distance.UNREACHABLE ? own[i] : own[i] << shift;
      }
    }
    return new LandmarkDistances(cell, island, borderCount, distances);
  }

  public byte[] toPage() {
    PageWriter page = new PageWriter().column(island, borderCount);
    Numbers unreachable = new Numbers();
    for (int landmark = 0; landmark < distances.length; landmark++) {
      for (int i = 0; i < 2 * borderCount; i++) {
        if (distances[landmark][i] == Distance.UNREACHABLE) {
          unreachable.add(2L * borderCount * landmark + i);
        }
      }
    }
    page.deltas(unreachable.toArray());
    for (int landmark = 0; landmark < distances.length && borderCount > 0; landmark++) {
      writeLandmark(page, distances[landmark]);
    }
    return page.toBytes();
  }

  /** The way back is seldom much longer than the way there, so it is stored as a difference. */
  private void writeLandmark(PageWriter page, long[] pairs) {
    long nearest = Distance.UNREACHABLE;
    for (long distance : pairs) {
      nearest = Math.min(nearest, distance);
    }
    long filler = nearest == Distance.UNREACHABLE ? 0 : nearest;
    long[] from = new long[borderCount];
    long[] excess = new long[borderCount];
    for (int v = 0; v < borderCount; v++) {
      from[v] = pairs[2 * v] == Distance.UNREACHABLE ? filler : pairs[2 * v];
      excess[v] = pairs[2 * v + 1] == Distance.UNREACHABLE ? 0 : pairs[2 * v + 1] - from[v];
    }
    page.column(from).column(excess);
  }

  /** Returns a stored page's island, without decoding the rest; of no page, none. */
  public static int island(byte[] page) {
    return page.length == 0 ? LandmarkDistances.NO_ISLAND : (int) PageReader.of(page).column(2)[0];
  }

  /** Likewise, its number of border vertices. */
  public static int borderCount(byte[] page) {
    return page.length == 0 ? 0 : (int) PageReader.of(page).column(2)[1];
  }

  public static LandmarkPage read(PageReader page, int landmarkCount, int mostBorders) {
    long[] numbers = page.column(2);
    int island = below(numbers[0], Integer.MAX_VALUE);
    int borderCount = below(numbers[1], mostBorders + 1);
    long[] unreachable = page.deltas();
    long[][] distances = new long[island == LandmarkDistances.NO_ISLAND ? 0 : landmarkCount][];
    for (int landmark = 0; landmark < distances.length; landmark++) {
      long[] from = borderCount == 0 ? new long[0] : page.column(borderCount);
      long[] excess = borderCount == 0 ? from : page.column(borderCount);
      long[] pairs = new long[2 * borderCount];
      long bits = 0;
      for (int v = 0; v < borderCount; v++) {
        pairs[2 * v] = from[v];
        pairs[2 * v + 1] = from[v] + excess[v];
        bits |= pairs[2 * v] | pairs[2 * v + 1];
      }
      check(bits >= 0 && bits < Distance.LIMIT, "a landmark distance is out of range");
      distances[landmark] = pairs;
    }
    for (long entry : unreachable) {
      int i = below(entry, 2 * borderCount * distances.length);
      distances[i / (2 * borderCount)][i % (2 * borderCount)] = Distance.UNREACHABLE;
    }
    return new LandmarkPage(island, borderCount, distances);
  }
}
