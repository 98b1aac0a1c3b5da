package cairn.format.v2;

import cairn.format.file.MalformedPageException;
import cairn.format.file.Numbers;
import cairn.format.file.PageReader;
import cairn.format.file.PageWriter;
import cairn.map.road.Signage;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;

/**
 * The last two columns of a page, for the few entries whose tolls and limits are not uniform. The
 * columns before hold each entry's summary, so a reader that stops there errs on the safe side.
 */
final class SignageColumns {
  private SignageColumns() {}

  static PageWriter write(PageWriter page, List<Signage> all) {
    Numbers places = new Numbers();
    Numbers values = new Numbers();
    for (int place = 0; place < all.size(); place++) {
      if (!all.get(place).isUniform()) {
        places.add(place);
        all.get(place).write(values::add);
      }
    }
    return places.size() == 0 ? page : page.deltas(places.toArray()).column(values);
  }

  /** Replaces the summaries of the entries of which the page says more. */
  static void read(PageReader page, Signage[] all) {
    if (!page.hasMore()) {
      return;
    }
    long[] places = page.deltas();
    int[] values = page.ints(Integer.MAX_VALUE);
    MalformedPageException.check(
        values.length == (long) Signage.NUMBERS * places.length, "a road lacks its limits");
    PrimitiveIterator.OfInt next = Arrays.stream(values).iterator();
    for (long place : places) {
      all[PageReader.below(place, all.length)] = Signage.read(next::nextInt);
    }
  }
}
