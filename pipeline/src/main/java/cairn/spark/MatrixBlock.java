package cairn.spark;

import cairn.Matrix;
import cairn.Place;
import cairn.Route;
import cairn.RouteOptions;
import cairn.io.RouteRows;
import java.io.IOException;
import java.lang.ref.Reference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;

/** The rows of one task of a {@link TravelMatrix}, worked out a source at a time. */
final class MatrixBlock implements Iterator<Row> {
  private final PinnedMap pinned;
  private final Iterator<Row> sources;
  private final List<Row> targets;
  private final double limit;
  private final Matrix matrix;

  /** For each target, its place in the matrix, or -1 if it is a bad place. */
  private final int[] columnOf;

  private final Deque<Row> ready = new ArrayDeque<>();

  MatrixBlock(PinnedMap pinned, List<Row> sources, List<Row> targets, double limit) {
    this.pinned = pinned;
    this.sources = sources.iterator();
    this.targets = targets;
    this.limit = limit;
    columnOf = new int[targets.size()];
    List<Place> places = new ArrayList<>();
    for (int target = 0; target < columnOf.length; target++) {
      Place place = place(targets.get(target));
      columnOf[target] = place == null ? -1 : places.size();
      if (place != null) {
        places.add(place);
      }
    }
    LocalMap local = LocalMap.of(pinned);
    try {
      matrix = local.open(pinned).matrix(places, RouteOptions.defaults());
    } catch (IOException e) {
      throw pinned.fault(e);
    } finally {
      Reference.reachabilityFence(local);
    }
    TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> close());
  }

  @Override
  public boolean hasNext() {
    while (ready.isEmpty() && sources.hasNext()) {
      addRows(sources.next());
    }
    return !ready.isEmpty();
  }

  @Override
  public Row next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return ready.remove();
  }

  private void addRows(Row source) {
    Place from = place(source);
    List<Route> routes;
    try {
      routes = from == null ? null : matrix.from(from);
    } catch (IOException e) {
      throw pinned.fault(e);
    }
    for (int target = 0; target < columnOf.length; target++) {
      Route route = routes == null || columnOf[target] < 0 ? null : routes.get(columnOf[target]);
      if (route == null || RouteRows.isListed(route, limit)) {
        @Nullable Object[] row = new Object[2 + Columns.TOTALS.size()];
        row[0] = source.get(0);
        row[1] = targets.get(target).get(0);
        Columns.totals(route, row, 2);
        ready.add(RowFactory.create(row));
      }
    }
  }

  private void close() {
    try {
      matrix.close();
    } catch (IOException e) {
      throw pinned.fault(e);
    }
  }

  private static @Nullable Place place(Row row) {
    return row.size() > 1
        ? Columns.place(row.get(1), row.get(2))
        : row.isNullAt(0) ? null : Place.vertex(row.get(0).toString());
  }
}
