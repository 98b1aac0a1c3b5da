package cairn.format.v2;

import cairn.format.file.Numbers;
import cairn.format.file.PageReader;
import cairn.format.file.PageWriter;
import cairn.map.road.RoadTraits;
import cairn.map.road.Signage;
import cairn.map.road.SizeLimits;
import cairn.map.road.Way;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The layout of a sparse list of traits: those of a cell's edges, or those across some cells and
 * parts.
 *
 * @param places the places in the list that have any trait, rising
 * @param traits at each of those; here they have all kinds, and not only tolls
 */
public record TraitsPage(int[] places, Signage[] traits) {
  /** The cells and parts on a page. */
  static final int CAPACITY = 1024;

  private static final int LIMITED = 16;

  /** Takes the way of each of a cell's edges. */
  public static byte[] ofEdges(List<Way> ways) {
    List<Signage> all = new ArrayList<>();
    for (Way way : ways) {
      Signage own = way.signage();
      all.add(
          new Signage(
              RoadTraits.along(way, false),
              RoadTraits.along(way, true),
              own.atStart(),
              own.atEnd()));
    }
    return write(all);
  }

  /** A list with no traits takes an empty page. */
  private static byte[] write(List<Signage> all) {
    List<Signage> listed = new ArrayList<>();
    Numbers places = new Numbers();
    Numbers kinds = new Numbers();
    Numbers limits = new Numbers();
    for (int place = 0; place < all.size(); place++) {
      RoadTraits summary = all.get(place).summary();
      SizeLimits own = summary.allLimits();
      int code = summary.kinds() | (own.equals(SizeLimits.NONE) ? 0 : LIMITED);
      if (code != 0) {
        places.add(place);
        kinds.add(code);
        listed.add(all.get(place));
      }
      if (code >= LIMITED) {
        limits.add(own.height());
        limits.add(own.width());
        limits.add(own.length());
        limits.add(own.weight());
      }
    }
    return places.size() == 0
        ? new byte[0]
        : SignageColumns.write(
                new PageWriter().deltas(places.toArray()).column(kinds).column(limits), listed)
            .toBytes();
  }

  /** Takes the traits across each cell, and then each part. */
  public static byte[][] toPages(List<RoadTraits> across) {
    List<Signage> all = new ArrayList<>();
    for (RoadTraits traits : across) {
      all.add(Signage.uniform(traits.kinds(), traits.allLimits()));
    }
    byte[][] pages = new byte[(all.size() + CAPACITY - 1) / CAPACITY][];
    for (int page = 0; page < pages.length; page++) {
      pages[page] =
          write(all.subList(page * CAPACITY, Math.min(all.size(), (page + 1) * CAPACITY)));
    }
    return pages;
  }

  static TraitsPage read(PageReader page) {
    if (!page.hasMore()) {
      return new TraitsPage(new int[0], new Signage[0]);
    }
    long[] stored = page.deltas();
    int[] kinds = page.ints(stored.length, 2 * LIMITED);
    int[] limits = page.ints(Integer.MAX_VALUE);
    TraitsPage list = new TraitsPage(new int[stored.length], new Signage[stored.length]);
    int at = 0;
    for (int i = 0; i < stored.length; i++) {
      list.places[i] = PageReader.below(stored[i], Integer.MAX_VALUE);
      list.traits[i] =
          Signage.uniform(
              kinds[i] % LIMITED,
              kinds[i] < LIMITED
                  ? SizeLimits.NONE
                  : SizeLimits.of(limits[at++], limits[at++], limits[at++], limits[at++]));
    }
    SignageColumns.read(page, list.traits);
    return list;
  }

  Signage at(int place) {
    int found = Arrays.binarySearch(places, place);
    return found < 0 ? Signage.NONE : traits[found];
  }

  int bytes() {
    return 64 + 96 * places.length;
  }
}
