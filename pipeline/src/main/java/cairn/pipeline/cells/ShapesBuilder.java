package cairn.pipeline.cells;

import cairn.format.v2.Shapes;
import cairn.map.geo.Line;
import cairn.map.road.Way;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;

/** Gathers edges as {@link Shapes}, and numbers their junctions as they are first named. */
public final class ShapesBuilder {
  private final List<Way> ways = new ArrayList<>();
  private final IntArrayList ends = new IntArrayList();
  private final IntArrayList firstPoint = IntArrayList.of(0);
  private final IntArrayList[] points = {new IntArrayList(), new IntArrayList()};
  private final IntArrayList[] junctions = {new IntArrayList(), new IntArrayList()};
  private final LongArrayList ids = new LongArrayList();
  private final Int2IntOpenHashMap placeOf = new Int2IntOpenHashMap();

  /** Returns the place of a junction, which is new unless its key, any number, has been seen. */
  public int junction(int key, long id, Line among, int point) {
    if (!placeOf.containsKey(key)) {
      placeOf.put(key, ids.size());
      ids.add(id);
      junctions[0].add(among.latitude()[point]);
      junctions[1].add(among.longitude()[point]);
    }
    return placeOf.get(key);
  }

  public void edge(Way way, Line line, int start, int end) {
    ways.add(way);
    ends.add(start);
    ends.add(end);
    points[0].addElements(points[0].size(), line.latitude());
    points[1].addElements(points[1].size(), line.longitude());
    firstPoint.add(points[0].size());
  }

  public Shapes build() {
    return new Shapes(
        ways.toArray(Way[]::new),
        ends.toIntArray(),
        ids.toLongArray(),
        line(junctions),
        firstPoint.toIntArray(),
        line(points));
  }

  private static Line line(IntArrayList[] columns) {
    return new Line(columns[0].toIntArray(), columns[1].toIntArray());
  }
}
