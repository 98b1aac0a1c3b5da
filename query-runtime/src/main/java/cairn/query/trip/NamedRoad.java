package cairn.query.trip;

import cairn.map.Totals;
import cairn.map.road.Way;
import cairn.query.snap.EdgeSlice;
import java.util.ArrayList;
import java.util.List;

/**
 * A part of a route that follows roads of one name.
 *
 * @param name or else their number
 * @param ferry whether it is a crossing
 * @param centimetres its length
 * @param centiseconds its time
 */
public record NamedRoad(String name, boolean ferry, long centimetres, long centiseconds) {
  static List<NamedRoad> along(List<EdgeSlice> slices) {
    List<NamedRoad> roads = new ArrayList<>();
    Totals sum = new Totals();
    Way way = null;
    for (EdgeSlice slice : slices) {
      Way next = slice.edge().way();
      if (slice.isEmpty()) {
        continue;
      }
      if (way != null
          && (!next.label().equals(way.label())
              || next.is(Way.Flag.FERRY) != way.is(Way.Flag.FERRY))) {
        roads.add(of(way, sum));
        sum.clear();
      }
      way = next;
      sum.add(slice.centiseconds(), slice.centimetres());
    }
    if (way != null) {
      roads.add(of(way, sum));
    }
    return roads;
  }

  /** Appends this to a list, as a part of the last if that is the same road. */
  void appendTo(List<NamedRoad> roads) {
    NamedRoad last = roads.isEmpty() ? null : roads.get(roads.size() - 1);
    if (last != null && name.equals(last.name) && ferry == last.ferry) {
      roads.set(
          roads.size() - 1,
          new NamedRoad(
              name, ferry, last.centimetres + centimetres, last.centiseconds + centiseconds));
    } else {
      roads.add(this);
    }
  }

  private static NamedRoad of(Way way, Totals sum) {
    return new NamedRoad(
        way.label(), way.is(Way.Flag.FERRY), sum.centimetres(), sum.centiseconds());
  }
}
